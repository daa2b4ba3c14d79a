import type { Shape } from '../../../../diagnostics/facts';
import { lineTextOf, namesIn } from '../../../../diagnostics/trace';
import type { Case, DashRule, Explain } from '../../diagnosis/dashRule';
import { usingDash } from '../../diagnosis/python/imports';
import { operandsOf, type Traced, tracedOperands } from '../../diagnosis/python/operands';

const NO_ROWS =
  /indexer is out-of-bounds|index -?[01] is out of bounds for axis 0 with size 0|empty sequence|zero-size array|can only convert an array of size 1/;

const isTable = (shape?: Shape) => /^(DataFrame|Series)$/.test(shape?.type ?? '');

/** The column that a line of code compares with the argument, if one holds numbers and the other is text. */
function clashOf(given: Case, { argument, origin }: Traced): string | undefined {
  const lines = [given.facts.expression?.code ?? '', ...origin.trail.map(lineTextOf)];
  const compared = lines
    .map((line) => new RegExp(`(\\w[\\w ]*)['"]?\\]? *== *${argument.name.replace(/\W/g, '.')}\\b`).exec(line)?.[1])
    .find(Boolean);
  const table = operandsOf(given).find(
    ({ value }) => value?.type === 'DataFrame' && value.keys?.includes(compared ?? ''),
  )?.value;
  const dtype = table?.dtypes?.[table.keys?.indexOf(compared ?? '') ?? -1] ?? '';
  const { name, value } = argument;
  if (/^(u?int|float)/i.test(dtype) && /^'-?[\d.]+'$/.test(value)) {
    return `\`${name}\` is text, but the column \`${compared}\` holds numbers, so they are never equal. Compare with \`${dtype.startsWith('f') ? 'float' : 'int'}(${name})\`.`;
  }
  return /^str/.test(dtype) && /^-?\d+$/.test(value)
    ? `\`${name}\` is a number, but the column \`${compared}\` holds text, so they are never equal. Compare with \`str(${name})\`.`
    : undefined;
}

const emptyTable: Explain = (given) => {
  const { type, message } = given.fault.trace;
  const code = given.facts.expression?.code ?? '';
  const isFirstLabel = type === 'KeyError' && message === '0';
  if (!NO_ROWS.test(message) && !isFirstLabel) return undefined;
  const traced = tracedOperands(given, 'same', 'part', 'made');
  const empty = traced.findLast(({ operand }) => isTable(operand.value) && operand.value?.length === 0);
  if (isFirstLabel && !empty) {
    const series = operandsOf(given).find(
      ({ value, use }) => value?.type === 'Series' && use.key?.text === '0' && value.length,
    );
    const cause = `\`[0]\` looks for the row with the label 0, and not for the first row. The rows of \`${series?.code}\` have other labels. This often happens after a filter.`;
    return series && { explanation: { cause, fix: `Write \`${series.code}.iloc[0]\`.` } };
  }
  // A filter within the failing expression cannot be run again, but only a first row can be missing for that reason.
  const filter =
    /size 0|empty|zero-size/.test(message) || /\[-?[01][\],]/.test(code)
      ? traced.find(({ argument }) => namesIn(code).has(argument.name) && code.includes('=='))
      : undefined;
  const suspect = empty ?? filter;
  if (!suspect) return undefined;
  const { name, value, source } = suspect.argument;
  const subject = empty
    ? `\`${empty.operand.code}\` has no rows. It is computed from`
    : 'No row matches the filter that uses';
  return {
    explanation: {
      cause: `${subject} \`${name}\`, which is \`${value}\` from \`${source}\`.`,
      fix:
        clashOf(given, suspect) ??
        usingDash(
          `${empty ? 'Before you take a row,' : 'Store the filtered table in a variable `rows`,'} test \`if ${empty?.operand.code ?? 'rows'}.empty\`, and return a message or \`dash.no_update\`.`,
        ),
    },
  };
};

export default {
  id: 'empty-table',
  title: 'The code reads the first row of a table that has no rows after a filter',
  yieldsTo: ['blank-argument', 'unknown-choice', 'figure-argument', 'through-json', 'swapped-parameters'],
  explain: emptyTable,
} satisfies DashRule;
