import type { RuleWarning } from '../../../../diagnostics/rule';
import { codeList } from '../../../../diagnostics/words';
import { isRecord } from '../../../../utils/json';
import type { DashCallback } from '../../callbacks/callbackList';
import { isLoose } from '../../diagnosis/components/looseCallbacks';
import type { Check, DashRule } from '../../diagnosis/dashRule';
import { idsOverlap, idText, outputsOf, parseId } from '../../renderer/ids';
import { type Difference, nearMiss } from './nearMisses';

function patternsOf(callback: DashCallback): Record<string, unknown>[] {
  const { spec } = callback;
  const dependencies = isLoose(callback) ? [] : [...outputsOf(spec), ...spec.inputs, ...spec.state];
  return dependencies.map(({ id }) => parseId(id)).filter((id) => isRecord(id));
}

function fixFor({ quoted, lacks, extra, differs }: Difference): string {
  if (quoted) return `Write \`${quoted}\` without quotes, and import it: \`from dash import ${quoted}\`.`;
  if (lacks.length && extra.length) {
    return `The pattern has the key ${codeList(extra)} where the component has ${codeList(lacks)}. Use the same in both.`;
  }
  if (lacks.length) return `Add the key ${codeList(lacks)} to the pattern, for example with \`MATCH\` or \`ALL\`.`;
  if (extra.length) return `Remove the key ${codeList(extra)} from the pattern, or add it to the component's id.`;
  return `The values of \`${differs}\` differ. Use the same in both.`;
}

/** Finds a pattern that matches no component, together with a similar component that no pattern matches. */
const nearMissPattern: Check = async (page) => {
  const patterns = [
    ...new Map(page.callbacks.flatMap(patternsOf).map((pattern) => [idText(pattern), pattern])).values(),
  ];
  if (patterns.every(page.has)) return [];
  const unused = page.components.flatMap((placed) => {
    const { id } = placed.component.props;
    return isRecord(id) && !patterns.some((pattern) => idsOverlap(pattern, id)) ? { placed, id } : [];
  });

  async function warningFor(callback: DashCallback): Promise<RuleWarning[]> {
    for (const pattern of patternsOf(callback).filter((one) => !page.has(one))) {
      const close = unused.find(({ id }) => nearMiss(pattern, id));
      const difference = close && nearMiss(pattern, close.id);
      const text = idText(pattern);
      const isOnlyInput =
        callback.inputs.every(({ id }) => id === text) && callback.outputs.some(({ id }) => page.byId.has(id));
      if (!(difference || isOnlyInput) || !(await page.isNeverBuilt(pattern))) continue;
      if (!difference) {
        const cause = `\`${callback.name}\` waits for \`${text}\`, but no component in your code has such an id. A pattern matches only ids that are dicts, never ids that are strings.`;
        const fix = `Give each component a dict as its id, with the keys ${codeList(Object.keys(pattern))}, or use the string id in the Input.`;
        const places = () => [page.placeOfCallback(callback, { id: text })];
        return [{ message: `No component matches ${text}`, callback, places, explanation: { cause, fix } }];
      }
      const explanation = {
        cause: `A pattern of \`${callback.name}\` matches no component, so Dash skips it and shows no error. One component nearly matches, but the keys and fixed values must be exactly the same:`,
        listing: `pattern    ${text}\ncomponent  ${idText(close.id)}`,
        fix: fixFor(difference),
      };
      const places = () => [page.placeOfCallback(callback, { id: text }), page.placeOf(close.placed)];
      return [{ message: `No component matches ${text}`, callback, places, explanation }];
    }
    return [];
  }

  return (await Promise.all(page.callbacks.filter(({ hidden }) => !hidden).map(warningFor))).flat();
};

export default {
  id: 'near-miss-pattern',
  title: 'A pattern almost matches a component, but not exactly, so its callback never runs',
  check: nearMissPattern,
} satisfies DashRule;
