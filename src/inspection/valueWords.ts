/** Writes recorded values as text. The panel, `dashDevbar.inspect` and the MCP tool all use these words. */
import type { LineValue, UnmatchedRows, ValueSummary } from '../../protocol/values';
import { codeList } from '../diagnostics/words';
import { groupBy } from '../utils/groupBy';

const SEPARATED_FROM = 100_000;
const LONGEST_LABEL = 40;

const number = (count: number) => (count < SEPARATED_FROM ? String(count) : count.toLocaleString('en-US'));
const counted = (count: number, noun: string) => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

function describeFigure({ length = 0, traces = [] }: ValueSummary): string {
  const points = traces.reduce((sum, { lengths }) => sum + Math.max(0, ...Object.values(lengths)), 0);
  // The length of a grid's `z` counts its rows, and not its points.
  const isComplete =
    length > 0 && traces.length === length && !traces.some(({ type }) => /heatmap|contour|surface/.test(type));
  return isComplete ? `${counted(length, 'trace')}, ${counted(points, 'point')}` : counted(length, 'trace');
}

/** Without `showsData` it gives sizes and types, but no text or items. */
export function describeSummary(summary: ValueSummary, rowsBefore?: number, showsData = true): string {
  const { kind, text = '', rows = 0, length = 0 } = summary;
  const change = rowsBefore === undefined || rowsBefore === rows ? '' : `${number(rowsBefore)} → `;
  const size = change + counted(rows, 'row');
  const missing = summary.columns?.reduce((sum, column) => sum + (column.missing ?? 0), 0);
  const gaps = missing ? `, ${counted(missing, 'value')} missing` : '';
  if (kind === 'table') return (change ? size : `${size} × ${counted(summary.columnCount ?? 0, 'column')}`) + gaps;
  if (kind === 'mask') return `${number(summary.matches ?? 0)} of ${counted(rows, 'row')}`;
  if (kind === 'column') return text && rows && showsData ? `${size}: ${text}` : size + gaps;
  if (kind === 'figure') return describeFigure(summary);
  if (kind !== 'collection') return text;
  if (!showsData) return counted(length, 'item');
  return text.includes('…') ? `${counted(length, 'item')}: ${text}` : text;
}

function describeResult(entry: LineValue, showsData: boolean): string {
  const { role, value, rowsBefore, operands, rounds = 0 } = entry;
  if (role === 'branch') return entry.isTaken ? 'taken' : 'not taken';
  if (role === 'loop') {
    const watched = entry.watchedRounds ? `, of which ${entry.watchedRounds} were watched` : '';
    return `${entry.mayHaveMoreRounds ? 'at least ' : ''}${counted(rounds, 'round')}${watched}`;
  }
  const text = describeSummary(value, rowsBefore, showsData);
  return operands && showsData ? `${text} (${operands.join(` ${entry.operator ?? 'and'} `)})` : text;
}

function nameOf({ role, label }: LineValue): string {
  if (role === 'branch' || role === 'loop') return '';
  if (role === 'returned') return 'returns';
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

/** One thing that a line produced. In a loop, `text` has the results of the first rounds. */
export interface ShownValue {
  /** The same for the same step in another run. */
  key: string;
  name: string;
  text: string;
  /** The first round's, for its columns and rows. */
  entry: LineValue;
}

/** The values that one step had in the rounds of a loop. Outside a loop, it has only one. */
function describeRounds(entries: LineValue[], showsData: boolean): string {
  const [first] = entries;
  if (first?.role === 'branch' && (first.rounds ?? 0) > entries.length)
    return first.timesTaken
      ? `taken in ${first.timesTaken} of ${first.rounds} watched rounds`
      : `not taken in ${first.rounds} watched rounds`;
  const texts = entries.map((entry) => describeResult(entry, showsData));
  if (texts.length > 1 && new Set(texts).size === 1) return `${texts[0]} (${texts.length} times)`;
  const round = (index: number) => entries[index]?.round?.at(-1) ?? 1;
  return texts.map((text, index) => (round(index) > index + 1 ? `${text} (round ${round(index)})` : text)).join(' | ');
}

export function showValues(values: readonly LineValue[], showsData = true): ShownValue[] {
  const keyOf = (entry: LineValue, index: number) => `${entry.role} ${entry.label} ${entry.round ? '' : index}`;
  const keyed = values.map((entry, index) => ({ entry, key: keyOf(entry, index) }));
  return [...groupBy(keyed, ({ key }) => key)].flatMap(([key, group]) => {
    const text = describeRounds(
      group.map(({ entry }) => entry),
      showsData,
    );
    return group[0] ? { key, name: nameOf(group[0].entry), text, entry: group[0].entry } : [];
  });
}

export function lineText(values: readonly LineValue[], showsData = true): string {
  const parts = showValues(values, showsData).map(({ name, text }) => (name ? `${name}: ${text}` : text));
  return [
    [...parts, ...values.flatMap(({ sql }) => (sql ? `SQL: ${sql}` : []))].join('; '),
    ...notesOf(values, showsData),
  ].join(' · ');
}

function describeUnmatched({ keys, areKept, left, right }: UnmatchedRows): string {
  const rows = `${counted(left + right, 'row')} whose ${codeList(keys)} the other table lacks`;
  return areKept ? `The merge left missing values in ${rows}.` : `The merge dropped ${rows}.`;
}

function noteOf(entry: LineValue, showsData: boolean): string | undefined {
  const { neverMatches, columnValues, repeatedKey, unmatchedRows, newlyMissing, value, rowsBefore = 0 } = entry;
  if (entry.isDiscarded) return `\`${entry.label}\` gives a new table, and that result is not used.`;
  if (columnValues && showsData) return `No row matches \`${entry.label}\`. The column has ${columnValues}.`;
  if (neverMatches) {
    const { reason, column, expression, value: wanted, valueKind, similar } = neverMatches;
    const subject = expression === wanted ? 'it is compared with' : `\`${expression}\` is`;
    const held = valueKind === 'text' ? 'numbers' : 'text';
    return reason === 'type'
      ? `No row can match: ${subject} the ${valueKind} ${wanted}, and \`${column}\` holds ${held}.`
      : `No row matches: ${subject} ${wanted}, and \`${column}\` has ${similar}, which differs only in letter case.`;
  }
  if (repeatedKey) {
    const { keys, table } = repeatedKey;
    const added = counted((value.rows ?? 0) - rowsBefore, 'row');
    return `The merge added ${added}, because ${codeList(keys)} repeat${keys.length > 1 ? '' : 's'} in \`${table}\`.`;
  }
  if (unmatchedRows) return describeUnmatched(unmatchedRows);
  if (newlyMissing) return `This step left ${counted(newlyMissing, 'value')} missing.`;
  if (value.rows === 0 && rowsBefore > 0) return `None of the ${counted(rowsBefore, 'row')} is left.`;
  return value.kind === 'plain' && value.text === 'nan' ? 'The result is NaN (not a number).' : undefined;
}

/** What is notable about a line, in whole sentences. Text in backticks is code. */
export function notesOf(values: readonly LineValue[], showsData = true): string[] {
  const produced = values.filter(({ role }) => role !== 'argument');
  const notes = produced.map((entry) => noteOf(entry, showsData));
  // A note that holds in one round of a loop may not hold in the others.
  const inRound = (index: number) => (produced[index]?.round ? `In round ${produced[index].round.join('.')}: ` : '');
  return notes.flatMap((note, index) => (note && notes.indexOf(note) === index ? inRound(index) + note : []));
}
