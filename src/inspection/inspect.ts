/** Finds the run that last wrote an element, and gathers all that is known about it. */
import type { Inspection } from '../capture/pageContract';
import { formatPlace } from '../diagnostics/trace';
import { type DetailedRun, writesOf } from '../model/callbacks';
import type { Offer } from '../model/capabilities';
import { type Session, updateView } from '../store/session';
import { allFrames, type InspectedRun, summarise } from './summary';
import { lineText } from './valueWords';

const WAIT_MS = 10_000;
const POLL_MS = 50;
/** A container may be styled by one callback and filled by another. Only the latter explains what is inside it. */
const OF_CONTAINER_ONLY = /^(style|class_?[nN]ame|hidden|disabled|is_open|opened|active_\w+)$/;

export async function inspectRun(host: Offer, run: DetailedRun, runs: readonly DetailedRun[]): Promise<InspectedRun> {
  const name = host.callbacks?.get().find(({ id }) => id === run.callback)?.name ?? 'callback';
  const earlier = runs.slice(
    0,
    Math.max(
      runs.findIndex(({ id }) => id === run.id),
      0,
    ),
  );
  const before = earlier.findLast(({ callback, end }) => callback === run.callback && end);
  return { run, name, before, values: await host.values?.of(run) };
}

/** A run that failed, or that updated nothing, also explains what the element shows now. */
function lastWriterOf(host: Offer, runs: readonly DetailedRun[], id: string, isContainer: boolean) {
  const counts = (prop: string) => !isContainer || !OF_CONTAINER_ONLY.test(prop);
  const declared = host.callbacks
    ?.get()
    .filter((one) => writesOf(one).some((ref) => ref.id === id && counts(ref.prop)));
  const hasWritten = ({ outputs, sideUpdates }: DetailedRun) =>
    Object.keys({ ...outputs, ...sideUpdates }).some(
      (prop) => prop.startsWith(`${id}.`) && counts(prop.slice(id.length + 1)),
    );
  const isDeclared = ({ callback, status }: DetailedRun) =>
    status !== 'superseded' && declared?.some((one) => one.id === callback);
  return (
    runs.findLast((run) => hasWritten(run) || (isDeclared(run) && (run.status === 'failed' || run.valuesDropped))) ??
    runs.findLast(isDeclared)
  );
}

/** Throws for a selector that is not valid. A component without an element, such as a Store, is found as `#id`. */
export function runBehind(host: Offer, runs: readonly DetailedRun[], selector: string): DetailedRun | undefined {
  const target = document.querySelector(selector);
  if (!target) return lastWriterOf(host, runs, selector.slice(1), false);
  for (let element: Element | null = target; element; element = element.parentElement) {
    const run = element.id && lastWriterOf(host, runs, element.id, element !== target);
    if (run) return run;
  }
  return undefined;
}

export function asInspection(inspected: InspectedRun): Inspection {
  const lines = allFrames(inspected.values).flatMap(({ place, lines }) =>
    lines.map(({ line, source, values }) => ({
      place: formatPlace({ ...place, line }),
      source,
      values: lineText(values),
    })),
  );
  const sentences = summarise(inspected).map(({ text }) => text);
  return { summary: sentences.join(' '), lines };
}

/** `dashDevbar.inspect` */
export async function inspectElement(session: Session, host: Offer, selector: string): Promise<Inspection> {
  const runs = () => session.state.runs.all;
  const isKnown = () => !!runBehind(host, runs(), selector) || !!document.querySelector(selector);
  const isAtRest = () => !host.activity?.isBusy() && (session.state.isChecked || !host.values);
  const deadline = Date.now() + WAIT_MS;
  while (!(isKnown() && isAtRest()) && Date.now() < deadline)
    await new Promise((resume) => setTimeout(resume, POLL_MS));
  const run = runBehind(host, runs(), selector);
  if (!run) {
    const isThere = document.querySelector(selector);
    return {
      summary: isThere ? 'No callback has written this element.' : `No element matches ${selector}.`,
      lines: [],
    };
  }
  updateView(session, { open: true, panel: 'inspect', run: run.id });
  return asInspection(await inspectRun(host, run, runs()));
}
