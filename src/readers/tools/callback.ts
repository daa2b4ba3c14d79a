import { type Callback, formatProp, writesOf } from '../../model/callbacks';
import { sourceText } from '../../model/markdown';
import { asText } from '../../model/shapes';
import { describeRun } from './runs';
import { bounded, callbacksOf, LISTED, matching, namesOf, type Tool, titled, unknown } from './tool';

const props = (refs: Callback['state']) => (refs?.length ? refs.map(formatProp) : undefined);

function summaryOf(one: Callback) {
  return { callback: titled(one), inputs: props(one.inputs), state: props(one.state), outputs: props(one.outputs) };
}

function feeds(from: Callback, to: Callback): boolean {
  const inputs = to.inputs.map(formatProp);
  return writesOf(from).some((ref) => inputs.includes(formatProp(ref)));
}

export const callback: Tool = async (reading, { name }) => {
  const { wiring, runs } = reading.host();
  const [all, wanted] = [callbacksOf(reading), asText(name)];
  if (!wanted) return { callbacks: bounded(all.filter(({ hidden }) => !hidden).map(summaryOf), LISTED.names) };
  const found = matching(all, wanted);
  if (!found.length) return unknown('callback', wanted, namesOf(all));

  async function describe(one: Callback) {
    const last = runs?.get().findLast((run) => run.callback === one.id);
    const place = (await wiring?.sourceOf(one)) ?? one.place;
    return {
      ...summaryOf(one),
      alsoChanges: props(one.indirect),
      tags: one.tags?.join(', ') || undefined,
      runsAfter: bounded(all.filter((other) => feeds(other, one)).map(titled), LISTED.members),
      setsOff: bounded(all.filter((other) => feeds(one, other)).map(titled), LISTED.members),
      whyNotRun: wiring?.whyNotRun(one, !!last),
      lastRun: last && describeRun(reading, last, one),
      source: place && sourceText(place).slice(0, LISTED.names).join('\n'),
    };
  }
  return {
    callbacks: [
      ...(await Promise.all(found.slice(0, LISTED.details).map(describe))),
      ...found.slice(LISTED.details, LISTED.names).map(titled),
    ],
  };
};
