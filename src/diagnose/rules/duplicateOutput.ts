import { formatProp } from '../../model/callbacks';
import type { Rule } from '../rule';
import { nameList } from '../words';

/** Dash's spelling of a prop, as the graph spells it. */
const normalised = (text: string) => text.replace(/@[0-9a-f]+$/, '').replace(/\["(ALL|MATCH|ALLSMALLER)"\]/g, '$1');

export const duplicateOutput: Rule = ({ fault: { kind, detail = '' }, app }) => {
  const found =
    /^Output \d+ \((.*)\)(?: is already (in use|used by this callback)|\noverlaps another output \((.*)\))/m.exec(
      detail,
    );
  if (kind !== 'wiring' || !found?.[1]) return undefined;
  const targets = [found[1], found[3] ?? found[1]].map(normalised);
  const writers = app.callbacks.flatMap((callback) => {
    const outputs = callback.outputs.filter((output) => targets.includes(formatProp(output)));
    return outputs.length > (found[2] === 'used by this callback' ? 1 : 0)
      ? [{ callback, id: outputs[0]?.id ?? '' }]
      : [];
  });
  if (!writers.length) return undefined;
  const names = nameList(writers.map(({ callback }) => callback));
  const merge = 'Merge them into one callback, and use `dash.ctx.triggered_id` to tell what changed';
  const explanation =
    writers.length === 1
      ? { cause: `${names} lists \`${targets[0]}\` as an Output twice.`, fix: 'Remove one of the two.' }
      : /@[0-9a-f]+$/.test(found[1])
        ? {
            cause: `${names} write \`${targets[0]}\` from the very same Inputs, so Dash cannot tell which should win. \`allow_duplicate\` does not allow that.`,
            fix: 'Merge them into one callback, or give them different Inputs.',
          }
        : {
            cause: `${names} write the same Output, \`${targets[0]}\`. Dash runs no callback until that is mended.`,
            fix: `${merge}. Or add \`allow_duplicate=True\` to the later Output and \`prevent_initial_call=True\` to its callback.`,
          };
  writers.reverse(); // the later one is the one that Dash refuses
  return {
    explanation,
    callback: writers[0]?.callback,
    places: writers.slice(0, 5).map(({ callback, id }) => app.placeOfCallback(callback, { id })),
  };
};
