import type { ColumnFilter } from '../../../protocol/data';

export const FILTER_HELP =
  'Type a part of a text, a number or a date. Or start with =, !=, <, <=, > or >=. ' +
  '"is missing" and "is not missing" find the gaps and the rest. Join conditions with &, as in "> 5 & < 10".';

const OPERATOR = /^(==|!=|<=|>=|=|<|>)\s*/;

function readCondition(column: number, text: string): ColumnFilter[] {
  if (/^is missing$/i.test(text)) return [{ column, operator: 'missing', value: '' }];
  if (/^is not missing$/i.test(text)) return [{ column, operator: 'present', value: '' }];
  const [start = '', sign = 'matches'] = OPERATOR.exec(text) ?? [];
  const operator = (sign === '==' ? '=' : sign) as ColumnFilter['operator'];
  const value = text.slice(start.length);
  // Quotes let a value be empty, or start or end with a space.
  return value ? [{ column, operator, value: /^(["'])(.*)\1$/.exec(value)?.[2] ?? value }] : [];
}

/** Reads what was typed under a column's name. An `&` joins conditions only before an operator, so "R&D" is a text. */
export function readFilters(column: number, text: string): ColumnFilter[] {
  return text.split(/&(?=\s*(?:[=<>]|!=))/).flatMap((part) => readCondition(column, part.trim()));
}
