/** Figures that Plotly draws without complaint, but not as anyone would want. */

import type { RuleExplanation } from '../../../../diagnostics/rule';
import { asRecord } from '../../../../utils/json';
import { literal } from '../../diagnosis/components/values';
import { valueAt } from '../../renderer/layoutTree';

type Fields = Record<string, unknown>;

/** `cause` continues a sentence that starts with the graph's name. */
export type Symptom = (trace: Fields, layout: Fields) => (RuleExplanation & { message: string }) | undefined;

const MAX_POINTS = 5000;

const pointsOf = (values: unknown): unknown[] =>
  Array.isArray(values) || ArrayBuffer.isView(values) ? Array.prototype.slice.call(values, 0, MAX_POINTS) : [];
const axisOf = (trace: Fields, layout: Fields, letter: string) =>
  asRecord(layout[String(trace[`${letter}axis`]).replace(letter, `${letter}axis`)]);

function isOrdered(values: number[]): boolean {
  const steps = values.slice(1).map((value, index) => Math.sign(value - (values[index] ?? 0)));
  return !(steps.includes(1) && steps.includes(-1));
}

const numbersAsText: Symptom = (trace, layout) => {
  const letter = trace.orientation === 'h' ? 'x' : 'y';
  const axis = axisOf(trace, layout, letter);
  const other = axisOf(trace, layout, letter === 'y' ? 'x' : 'y');
  const names = pointsOf(axis._categories).map(String);
  const isMeasure = /^(scatter|scattergl|bar)$/.test(String(trace.type)) && axis.categoryorder === 'trace';
  const numbers = names.map((name) =>
    /^[$€£]?-?[\d,.]+%?$/.test(name) ? Number(name.replace(/[^\d.-]/g, '')) : Number.NaN,
  );
  // Years or codes that are used as labels are text on purpose.
  const isLabel =
    letter === 'y' && other.type === 'linear' && trace.type !== 'bar' && !String(trace.mode).includes('lines');
  if (
    !isMeasure ||
    isLabel ||
    axis.type !== 'category' ||
    names.length < 3 ||
    numbers.some(Number.isNaN) ||
    isOrdered(numbers)
  )
    return undefined;
  return {
    message: `The ${letter} axis shows numbers out of order`,
    cause: `lists ${names.slice(0, 3).map(literal).join(', ')} and so on along its ${letter} axis in the order of the rows, because they are text and not numbers.`,
    fix: names.every((name) => Number.isFinite(Number(name)))
      ? 'Convert the column first, with `pd.to_numeric(…)`.'
      : 'Remove the symbols and separators with `.str.replace(…)`, and convert the column with `pd.to_numeric(…)`.',
  };
};

const lineRunsBack: Symptom = (trace, layout) => {
  const isLine =
    String(trace.mode).includes('lines') && trace.fill !== 'toself' && axisOf(trace, layout, 'x').type === 'date';
  const [dates, values] = isLine ? [pointsOf(trace.x), pointsOf(trace.y)] : [[], []];
  const times = dates.map((date) => (typeof date === 'number' ? date : Date.parse(String(date))));
  // Gaps split a trace into several lines, and a closed outline is a shape. Both may go back in time.
  const isParted = times.some(Number.isNaN) || values.some((value) => value === null || Number.isNaN(value));
  const isClosed = times[0] === times.at(-1) && values[0] === values.at(-1);
  if (times.length < 3 || isParted || isClosed || isOrdered(times)) return undefined;
  const repeats = new Set(times).size * 2 <= times.length;
  return {
    message: 'A line runs back and forth in time',
    cause: `joins its points in the order of the rows, and ${repeats ? 'the same dates occur several times' : 'the rows are not sorted by date'}, so the line goes back and forth.`,
    fix: repeats
      ? 'Draw a separate line for each series with `color="column"`, or add up the rows for each date.'
      : 'Sort the rows first: `df.sort_values("date")`.',
  };
};

const brokenTree: Symptom = (trace) => {
  if (!/^(sunburst|treemap|icicle)$/.test(String(trace.type))) return undefined;
  const [ids, parents, values] = [
    pointsOf(trace.ids ?? trace.labels).map(String),
    pointsOf(trace.parents),
    pointsOf(trace.values).map(Number),
  ];
  const message = `The ${trace.type} is blank`;
  const sums = new Map<string, number>();
  for (const [index, parent] of parents.entries())
    if (parent) sums.set(String(parent), (sums.get(String(parent)) ?? 0) + (values[index] ?? 0));
  const twice = [...sums.keys()].find((id) => ids.indexOf(id) !== ids.lastIndexOf(id));
  if (twice)
    return {
      message,
      cause: `is blank, because two parts are called ${literal(twice)}, so Plotly cannot tell which of them is the parent.`,
      fix: 'Give each part a unique entry in `ids`, and use those in `parents`.',
    };
  const absent = [...sums.keys()].filter((id) => !ids.includes(id));
  if (ids.length < MAX_POINTS && absent.length > Number(parents.every(Boolean))) {
    return {
      message,
      cause: `is blank, because ${literal(absent.at(-1))} is named as a parent, but it has no entry of its own.`,
      fix: 'Add a row for it, or let `px` build the tree with `path=[…]`.',
    };
  }
  const small =
    trace.branchvalues === 'total'
      ? ids.findIndex((id, index) => (values[index] ?? Infinity) < (sums.get(id) ?? 0) * (1 - 1e-6))
      : -1;
  if (small < 0) return undefined;
  return {
    message,
    cause: `is blank: with \`branchvalues="total"\` the value of a part must include the values of its children, but ${literal(ids[small])} has ${values[small]} and its children have ${sums.get(ids[small] ?? '')}.`,
    fix: 'Give each parent at least the sum of its children, or write `branchvalues="remainder"`.',
  };
};

const unmatchedRegions: Symptom = (trace) => {
  const features = pointsOf(asRecord(trace.geojson).features);
  const locations = new Set(features.length ? pointsOf(trace.locations).map(String) : []);
  const matches = (key: string) => features.some((feature) => locations.has(String(valueAt(feature, key.split('.')))));
  const key = String(trace.featureidkey ?? 'id');
  if (!locations.size || features.length === MAX_POINTS || matches(key)) return undefined;
  const meant = [
    'id',
    ...Object.keys(asRecord(asRecord(features[0]).properties)).map((name) => `properties.${name}`),
  ].find(matches);
  const example = valueAt(features[0], key.split('.'));
  return {
    message: 'The map shows no region',
    cause: `is empty, because none of its \`locations\`, such as ${literal([...locations][0])}, is the \`${key}\` of a shape in the GeoJSON${example ? `, such as ${literal(example)}` : ''}.`,
    fix: meant
      ? `Pass \`featureidkey="${meant}"\`.`
      : 'Write the locations exactly as they are in the GeoJSON, including leading zeros. Set `featureidkey` to the key that holds them.',
  };
};

/** The same x values repeat, which happens when one trace holds the rows of several series. */
const seriesNotSplit: Symptom = (trace) => {
  const isLine =
    /^scatter(gl)?$/.test(String(trace.type)) && String(trace.mode).includes('lines') && trace.fill !== 'toself';
  const [xs, ys] = isLine ? [pointsOf(trace.x), pointsOf(trace.y)] : [[], []];
  const period = new Set(xs).size;
  const rounds = xs.length / period;
  if (
    period < 3 ||
    rounds < 2 ||
    !Number.isInteger(rounds) ||
    [...xs, ...ys].some((one) => one === null || Number.isNaN(one))
  )
    return undefined;
  const takesTurns =
    xs.every((x, index) => x === xs[index % period]) && ys.some((y, index) => y !== ys[index % period]);
  // With two for each x, it may be a staircase.
  const isSawtooth = rounds > 2 && xs.every((x, index) => x === xs[index - (index % rounds)]);
  if (!takesTurns && !isSawtooth) return undefined;
  return {
    message: 'One line runs through several series',
    cause: `has ${rounds} values for each x, and joins them all into one line.`,
    fix: 'Draw a separate line for each series with `color="column"`, or add up the rows for each x first.',
  };
};

const linkToNoNode: Symptom = (trace) => {
  const count = trace.type === 'sankey' ? pointsOf(asRecord(trace.node).label).length : 0;
  const ends = count ? ['source', 'target'].flatMap((end) => pointsOf(asRecord(trace.link)[end])) : [];
  const unexpected = ends.find((end) => end !== null && !(Number(end) < count));
  if (unexpected === undefined || count === MAX_POINTS) return undefined;
  return {
    message: 'A link of the Sankey diagram refers to a node that does not exist',
    cause: `has a link from or to ${literal(unexpected)}, but \`source\` and \`target\` must be positions in its list of ${count} labels, counted from 0.`,
    fix: 'Find the position of each label, for example with `labels.index(name)`.',
  };
};

export const SYMPTOMS: Symptom[] = [
  seriesNotSplit,
  linkToNoNode,
  unmatchedRegions,
  numbersAsText,
  lineRunsBack,
  brokenTree,
];
