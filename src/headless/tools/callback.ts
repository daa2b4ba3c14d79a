import { sourceText } from '../../diagnostics/markdown';
import { type Callback, formatProp, writesOf } from '../../model/callbacks';
import { asText } from '../../utils/json';
import { describeRun } from './runs';
import { type AgentReading, bounded, callbacksOf, LISTED, matching, namesOf, type Tool, titled, unknown } from './tool';

const props = (refs: Callback['state']) => (refs?.length ? refs.map(formatProp) : undefined);

function summaryOf(reading: AgentReading, one: Callback) {
  return {
    callback: titled(reading, one),
    inputs: props(one.inputs),
    state: props(one.state),
    outputs: props(one.outputs),
  };
}

function feeds(from: Callback, to: Callback): boolean {
  const inputs = to.inputs.map(formatProp);
  return writesOf(from).some((ref) => inputs.includes(formatProp(ref)));
}

export const callback: Tool = async (reading, { name }) => {
  const { wiring, runs } = reading.host();
  const [all, wanted] = [callbacksOf(reading), asText(name)];
  const title = (one: Callback) => titled(reading, one);
  if (!wanted) {
    const summaries = all.filter(({ hidden }) => !hidden).map((one) => summaryOf(reading, one));
    return { callbacks: bounded(summaries, LISTED.names) };
  }
  const found = matching(all, wanted);
  if (!found.length) return unknown('callback', wanted, namesOf(all));

  async function describe(one: Callback) {
    const last = runs?.get().findLast((run) => run.callback === one.id);
    const place = (await wiring?.sourceOf(one)) ?? one.place;
    return {
      ...summaryOf(reading, one),
      alsoChanges: props(one.indirect),
      tags: one.tags?.join(', ') || undefined,
      runsAfter: bounded(all.filter((other) => feeds(other, one)).map(title), LISTED.members),
      setsOff: bounded(all.filter((other) => feeds(one, other)).map(title), LISTED.members),
      whyNotRun: wiring?.whyNotRun(one, !!last),
      lastRun: last && describeRun(reading, last, one),
      source: place && sourceText(place).slice(0, LISTED.names).join('\n'),
    };
  }
  return {
    callbacks: [
      ...(await Promise.all(found.slice(0, LISTED.details).map(describe))),
      ...found.slice(LISTED.details, LISTED.names).map(title),
    ],
  };
};
