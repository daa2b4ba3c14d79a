/** Signs in the page that an output may be wrong. Only these make a rule ask the server for a run's values. */
import { asList, asRecord, isRecord, parseJson } from '../../../../utils/json';
import { isComponent, valueAt } from '../../renderer/layoutTree';
import type { ShownOutput } from './shownOutputs';
import { arraysOf, pointArraysOf } from './traceArrays';

const MAX_PARTS = 2000;
const LONGEST_TEXT = 5000;
const ROW_PROPS = ['data', 'rowData', 'options'];
const LISTS = ['Ul', 'Ol', 'Tbody', 'ListGroup', 'List', 'TableTbody'];
/** Python writes a NaN in lower case. It may touch a sign or a unit such as `%`, but no letter. */
const NAN = /(?<![\p{L}\p{N}_])nan(?![\p{L}\p{N}_])/u;
const ZERO = /(?<![\p{L}\p{N}.,:/-])0([.,]0+)?(?![\p{N}:/-]|[.,]\p{N})/u;

type Part = Pick<ShownOutput, 'prop' | 'value'> & { type: string };

/** The output itself, and the props of the components in it. */
function partsOf({ placed, prop, value }: ShownOutput): Part[] {
  const parts: Part[] = [{ type: placed.component.type, prop, value }];
  for (const part of parts) {
    const held = part.prop === 'children' ? [part.value].flat().slice(0, MAX_PARTS) : [];
    for (const { type, props } of held.filter(isComponent)) {
      if (parts.length < MAX_PARTS)
        parts.push(...Object.entries(props).map(([prop, value]) => ({ type, prop, value })));
    }
  }
  return parts;
}

const isEmptyList = (value: unknown) => Array.isArray(value) && !value.length;

function hasNoPoints(trace: Record<string, unknown>): boolean {
  return [...pointArraysOf(trace), ...arraysOf(trace, ['z'])].some(({ length }) => !length);
}

/** A Store may hold a table as records, as columns, or as the JSON of either. */
function hasNoRows(value: unknown): boolean {
  const table = typeof value === 'string' && value.length < LONGEST_TEXT ? parseJson(value) : value;
  if (!isRecord(table)) return isEmptyList(table);
  const columns = Object.values(table);
  const isEmptyColumn = (column: unknown) => isEmptyList(column) || (isRecord(column) && !Object.keys(column).length);
  return isEmptyList(table.data) || (columns.length > 0 && columns.every(isEmptyColumn));
}

/** Whether the output is, or contains, a figure without points, a table without rows or a list without items. */
export function isEmpty(output: ShownOutput): boolean {
  return partsOf(output).some(({ type, prop, value }, index) => {
    if (prop === 'figure') {
      const { data } = asRecord(value);
      return Array.isArray(data) && asList(data, asRecord).every(hasNoPoints);
    }
    if (prop === 'children') return isEmptyList(value) && (index === 0 || LISTS.includes(type));
    return ROW_PROPS.includes(prop) && hasNoRows(value);
  });
}

function textsOf(output: ShownOutput): string[] {
  return partsOf(output)
    .flatMap(({ prop, value }) => {
      if (prop !== 'figure') return ['children', 'label'].includes(prop) ? value : [];
      const title = valueAt(value, ['layout', 'title']);
      const notes = asList(valueAt(value, ['layout', 'annotations']), (note) => asRecord(note).text);
      return [asRecord(title).text ?? title, ...notes];
    })
    .slice(0, MAX_PARTS)
    .flatMap((text) => (typeof text === 'string' || text === 0 ? String(text).slice(0, LONGEST_TEXT) : []));
}

export const spellsNan = (text: string) => NAN.test(text);

/** The first text in it that has "nan" as a word of its own. */
export const textWithNan = (output: ShownOutput) => textsOf(output).find(spellsNan);

/** The sum and the count of no rows are 0. */
export const showsZero = (output: ShownOutput) => textsOf(output).some((text) => ZERO.test(text));
