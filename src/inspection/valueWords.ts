/** Writes recorded values as text. The panel, `dashDevbar.inspect` and the MCP tool all use these words. */
import type { LineValue, ValueSummary } from '../../protocol/values';
import { codeList } from '../diagnostics/words';
import { groupBy } from '../utils/groupBy';

const SEPARATED_FROM = 100_000;
const LONGEST_LABEL = 40;

const number = (count: number) => (count < SEPARATED_FROM ? String(count) : count.toLocaleString('en-US'));
const counted = (count: number, noun: string) => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

function describeFigure({ length = 0, traces = [] }: ValueSummary): string {
  const points = traces.reduce((sum, { lengths }) => sum + Math.max(0, ...Object.values(lengths)), 0);
  const isComplete = length > 0 && traces.length === length;
  return isComplete ? `${counted(length, 'trace')}, ${counted(points, 'point')}` : counted(length, 'trace');
}

/** Without `showsData` it gives sizes and types, but no text or items. */
export function describeSummary(summary: ValueSummary, rowsBefore?: number, showsData = true): string {
  const { kind, text = '', rows = 0, length = 0 } = summary;
  const change = rowsBefore === undefined || rowsBefore === rows ? '' : `${number(rowsBefore)} → `;
  const size = change + counted(rows, 'row');
  if (kind === 'table') return change ? size : `${size} × ${counted(summary.columnCount ?? 0, 'column')}`;
  if (kind === 'mask') return `${number(summary.matches ?? 0)} of ${counted(rows, 'row')}`;
  if (kind === 'column') return text && rows && showsData ? `${size}: ${text}` : size;
  if (kind === 'figure') return describeFigure(summary);
  if (kind !== 'collection') return text;
  if (!showsData) return counted(length, 'item');
  return text.includes('…') ? `${counted(length, 'item')}: ${text}` : text;
}

function describeResult(entry: LineValue, showsData: boolean): string {
  const { role, value, rowsBefore, operands, rounds = 0 } = entry;
  if (role === 'branch') return entry.isTaken ? 'taken' : 'not taken';
  if (role === 'loop') return `${entry.mayHaveMoreRounds ? 'at least ' : ''}${counted(rounds, 'round')}`;
  const text = describeSummary(value, rowsBefore, showsData);
  return operands && showsData ? `${text} (${operands.join(' and ')})` : text;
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

export function showValues(values: readonly LineValue[], showsData = true): ShownValue[] {
  const keyOf = (entry: LineValue, index: number) => `${entry.role} ${entry.label} ${entry.round ? '' : index}`;
  const keyed = values.map((entry, index) => ({ entry, key: keyOf(entry, index) }));
  return [...groupBy(keyed, ({ key }) => key)].flatMap(([key, group]) => {
    const text = group.map(({ entry }) => describeResult(entry, showsData)).join(' | ');
    return group[0] ? { key, name: nameOf(group[0].entry), text, entry: group[0].entry } : [];
  });
}

export function lineText(values: readonly LineValue[], showsData = true): string {
  const parts = showValues(values, showsData).map(({ name, text }) => (name ? `${name}: ${text}` : text));
  return [[...parts, ...values.flatMap(({ sql }) => (sql ? `SQL: ${sql}` : []))].join('; '), ...notesOf(values)].join(
    ' · ',
  );
}

function noteOf({ neverMatches, repeatedKey, newlyMissing, value, rowsBefore = 0 }: LineValue): string | undefined {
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
  if (newlyMissing) return `This step left ${counted(newlyMissing, 'value')} missing.`;
  if (value.rows === 0 && rowsBefore > 0) return `None of the ${counted(rowsBefore, 'row')} is left.`;
  return value.kind === 'plain' && value.text === 'nan' ? 'The result is NaN (not a number).' : undefined;
}

/** What is notable about a line, in whole sentences. Text in backticks is code. */
export function notesOf(values: readonly LineValue[]): string[] {
  const produced = values.filter(({ role }) => role !== 'argument');
  return [...new Set(produced.flatMap((entry) => noteOf(entry) ?? []))];
}
