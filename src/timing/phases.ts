import type { DetailedRun } from '../model/callbacks';
import type { Phase, Phases } from './timing';

/** The labels of the phases, in the order in which they happen. */
export const PHASES: Record<Phase, string> = {
  queue: 'Waiting',
  upload: 'Upload',
  decode: 'Decoding',
  function: 'Function',
  encode: 'Encoding',
  server: 'Server',
  download: 'Download',
  network: 'Network',
  render: 'Render',
};

const CLOCK_SLACK_MS = 50;

function withinRequest({ start, end = start, timing, serverMs, scriptMs }: DetailedRun): Phases {
  const total = end - start;
  if (scriptMs !== undefined) return { function: scriptMs };
  if (!timing) return serverMs === undefined ? { function: total } : { server: serverMs, network: total - serverMs };
  const { arrived, receive = 0, decode, encode } = timing;
  const network = total - timing.function - (decode ?? 0) - (encode ?? 0);
  const onServer = { decode, function: timing.function, encode };
  const travel = arrived === undefined ? Number.NaN : arrived - start;
  // The server may be on another machine, whose clock may differ.
  if (!(travel > -CLOCK_SLACK_MS && travel < network + CLOCK_SLACK_MS)) return { ...onServer, network };
  const upload = Math.min(Math.max(travel, 0) + receive, network);
  return { upload, ...onServer, download: network - upload };
}

/** Returns the known phases of a run, in order. */
export function phasesOf(run: DetailedRun): Phases {
  const { start, end, waitMs, scriptMs = 0, render } = run;
  // A script runs before the renderer says that its call has started.
  const queue = waitMs === undefined ? undefined : waitMs - Math.max(0, scriptMs - ((end ?? start) - start));
  const found: Phases = run.phases ?? { queue, ...(end !== undefined && withinRequest(run)), render: render?.ms };
  const known = (Object.keys(PHASES) as Phase[]).filter((phase) => found[phase] !== undefined);
  return Object.fromEntries(known.map((phase) => [phase, Math.max(0, found[phase] ?? 0)]));
}

export function sumOf(phases: Phases, ...chosen: Phase[]): number {
  return (chosen.length ? chosen.map((phase) => phases[phase] ?? 0) : Object.values(phases)).reduce((a, b) => a + b, 0);
}

/**
 * Returns the time from a run's start to its result on the screen. Waiting is left out, as it belongs to other runs.
 */
export function ownTimeOf(run: DetailedRun): number {
  const phases = phasesOf(run);
  return sumOf(phases) - sumOf(phases, 'queue');
}
