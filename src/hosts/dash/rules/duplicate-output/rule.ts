import type { RuleExplanation } from '../../../../diagnostics/rule';
import { nameList } from '../../../../diagnostics/words';
import { formatProp } from '../../../../model/callbacks';
import type { DashRule, Explain } from '../../diagnosis/dashRule';
import { needing } from '../../diagnosis/python/imports';

/** Dash's spelling of a prop, as the graph spells it. */
const normalised = (text: string) => text.replace(/@[0-9a-f]+$/, '').replace(/\["(ALL|MATCH|ALLSMALLER)"\]/g, '$1');

function explain(names: string, isOneCallback: boolean, [own, other]: string[], isAllowed: boolean): RuleExplanation {
  const overlap = own !== other && `\`${own}\` and \`${other}\`, which overlap: one component can match both`;
  if (isOneCallback) {
    return overlap
      ? {
          cause: `${names} has the Outputs ${overlap}.`,
          fix: 'Keep only the Output that matches more components, and return the value for that one.',
        }
      : {
          cause: `${names} lists \`${own}\` as an Output twice.`,
          fix: 'Remove one of the two, and its value from the `return`.',
        };
  }
  if (isAllowed) {
    return {
      cause: `${names} write \`${own}\` and have exactly the same Inputs, so Dash cannot decide which result to use. This is not allowed even with \`allow_duplicate\`.`,
      fix: 'Merge them into one callback, or give them different Inputs.',
    };
  }
  return {
    cause: `${names} write ${overlap || `the same Output, \`${own}\``}. Dash runs no callback until this is fixed.`,
    fix: needing(
      ['dash'],
      'Merge them into one callback, and use `dash.ctx.triggered_id` to find out which Input changed. Or add `allow_duplicate=True` to the later Output and `prevent_initial_call=True` to its callback.',
    ),
  };
}

const duplicateOutput: Explain = ({ fault: { kind, detail = '' }, app }) => {
  const found = /^Output \d+ \((.*)\)(?: is already (?:in use|used by this)|\noverlaps another output \((.*)\))/m.exec(
    detail,
  );
  if (kind !== 'wiring' || !found?.[1]) return undefined;
  const targets = [found[1], found[2] ?? found[1]].map(normalised);
  const isOneCallback = /used (by|in) this callback/.test(detail);
  const writers = app.callbacks.flatMap((callback) => {
    const outputs = callback.outputs.map(formatProp);
    const count = outputs.filter((output) => targets.includes(output)).length;
    const index = outputs.findLastIndex((output) => targets.includes(output));
    return count > Number(isOneCallback) ? [{ callback, index }] : [];
  });
  if (!writers.length) return undefined;
  const names = nameList(writers.map(({ callback }) => callback));
  writers.reverse(); // the later one is the one that Dash refuses
  return {
    explanation: explain(names, isOneCallback, targets, /@[0-9a-f]+$/.test(found[1])),
    callback: writers[0]?.callback,
    places: writers.slice(0, 5).map(({ callback, index }) => app.placeOfCallback(callback, { role: 'Output', index })),
  };
};

export default {
  id: 'duplicate-output',
  title: 'An Output that is written twice, or by overlapping patterns',
  explain: duplicateOutput,
} satisfies DashRule;
