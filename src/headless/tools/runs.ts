import { fixText } from '../../diagnostics/fix';
import type { Callback, DetailedRun } from '../../model/callbacks';
import { lineTimesOf } from '../../timing/lineTimes';
import { listedRun } from '../../timing/listedRun';
import { ownTimeOf } from '../../timing/phases';
import { formatClock } from '../../utils/format';
import { asText } from '../../utils/json';
import {
  type AgentReading,
  callbacksOf,
  LISTED,
  limitOf,
  located,
  matching,
  namesOf,
  type Tool,
  titled,
  unknown,
  valuesOf,
} from './tool';

export function describeRun(reading: AgentReading, run: DetailedRun, callback: Callback) {
  const { phases } = listedRun(run, callback.name);
  const [slowest] = run.timing?.profile ? lineTimesOf(run.timing.profile) : [];
  return {
    callback: titled(reading, callback),
    status: run.status,
    started: formatClock(run.start),
    // The released answer gives no cause for React's runs, which are the ones that have `because`.
    cause: run.because ? undefined : run.cause,
    trigger: run.trigger?.join(', ') || 'none: a first call, or one after a save',
    error: run.error,
    ms: run.end && Math.round(ownTimeOf(run)),
    phases: Object.fromEntries(
      Object.entries(phases).flatMap(([name, ms]) => (ms >= 0.5 ? [[name, Math.round(ms)]] : [])),
    ),
    slowestLine: slowest && { place: located(reading, slowest.frame), ms: Math.round(slowest.ownMs) },
    inputs: valuesOf(reading, run.inputs),
    outputs: valuesOf(reading, run.outputs),
  };
}

export const runs: Tool = async (reading, { callback, limit }) => {
  const { runs, speed } = reading.host();
  const [all, wanted] = [callbacksOf(reading), asText(callback)];
  const chosen = new Map(
    (wanted ? matching(all, wanted) : all.filter(({ hidden }) => !hidden)).map((one) => [one.id, one]),
  );
  if (wanted && !chosen.size) return unknown('callback', wanted, namesOf(all));
  speed?.complete?.();
  await reading.catchUp?.();
  const advice = (await speed?.advise(runs?.get() ?? []))?.filter((one) => chosen.has(one.callback)) ?? [];
  const latest = (runs?.get() ?? []).filter((run) => chosen.has(run.callback)).slice(-limitOf(limit, LISTED.runs));
  return {
    runs: latest.reverse().map((run) => describeRun(reading, run, chosen.get(run.callback) as Callback)),
    advice: advice.map(({ message, place, explanation }) => ({
      message,
      place: located(reading, place),
      ...explanation,
      fix: explanation.fix && fixText(explanation.fix),
    })),
  };
};
