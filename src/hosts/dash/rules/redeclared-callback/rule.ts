import { formatPlace } from '../../../../diagnostics/trace';
import { formatProp } from '../../../../model/callbacks';
import { groupBy } from '../../../../utils/groupBy';
import type { DashRule, Explain } from '../../diagnosis/dashRule';

/** All the callbacks with that Output come from one line, so there is nothing to merge. */
const redeclaredCallback: Explain = async ({ fault: { kind, detail = '' }, app }) => {
  const output = /^Output \d+ \((.*?)(@[0-9a-f]+)?\) is already in use/m.exec(detail)?.[1];
  const writers = app.callbacks.filter(({ outputs }) => outputs.map(formatProp).includes(output ?? ''));
  const [last] = writers.slice(-1);
  if (kind !== 'wiring' || writers.length < 2 || !last?.place) return undefined;
  const lines = groupBy(writers, ({ place }) => place && formatPlace(place));
  if (lines.size > 1 || new Set(writers.map(({ inputs }) => String(inputs.map(formatProp)))).size > 1) return undefined;
  const holder = await app.holderOf(last);
  const start = `\`${last.name}\` is declared ${writers.length} times by the same line, and each writes \`${output}\`. Dash runs no callback until this is fixed.`;
  const explanation = holder
    ? {
        cause: `${start} It is inside \`${holder}\`, so every call of that function declares it again.`,
        fix: `Move the callback out of \`${holder}\`, to the top level of its file.`,
      }
    : {
        cause: `${start} Either a loop runs that line again, or its file is loaded under two names. That happens when you import a page yourself.`,
        fix: 'Move the callback out of the loop, or remove the import of that file. If other files need something from it, move that part into a separate file.',
      };
  return { explanation, callback: last, places: [app.placeOfCallback(last, 'declaration')] };
};

export default {
  id: 'redeclared-callback',
  title: 'The same callback is declared several times',
  overrides: ['duplicate-output'],
  explain: redeclaredCallback,
} satisfies DashRule;
