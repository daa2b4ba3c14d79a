/** Reads JSON from the server by the tables that are generated from protocol/, so that the result fits its type. */
import { isRecord } from '../utils/json';

type Fields = Record<string, Table>;

/** The description of one type. A named type is a function, so that it can contain itself. */
export type Table =
  | 'any'
  | 'string'
  | 'number'
  | 'boolean'
  | (() => Table)
  | { values: unknown[] }
  | { anyOf: Table[] }
  | { list: Table }
  | { record: Table }
  | { type: Table; default: unknown }
  | { required?: Fields; optional?: Fields };

const MAX_NESTING = 32;

/**
 * Returns undefined if the value does not fit. A malformed part costs as little as possible: an item or an optional
 * field is left out, and a required list or flag becomes empty or false. Unknown fields are skipped, and null is read
 * like an absent field.
 */
export function decode(table: Table, value: unknown, depth = 0): unknown {
  if (typeof table === 'function') return decode(table(), value, depth);
  if (table === 'any') return value;
  if (typeof table === 'string') return typeof value === table && !isInfinite(value) ? value : undefined;
  if ('type' in table) return decode(table.type, value, depth) ?? table.default;
  if ('values' in table) return table.values.find((allowed) => allowed === value);
  if ('anyOf' in table) {
    for (const member of table.anyOf) {
      const decoded = decode(member, value, depth);
      if (decoded !== undefined) return decoded;
    }
    return undefined;
  }
  if ('list' in table) {
    if (!Array.isArray(value)) return undefined;
    return value.map((item) => decode(table.list, item, depth)).filter((item) => item !== undefined);
  }
  if (!isRecord(value) || depth >= MAX_NESTING) return undefined;
  if ('record' in table) {
    const entries = Object.entries(value).map(([name, item]) => [name, decode(table.record, item, depth + 1)]);
    return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
  }
  const { required = {}, optional } = table;
  const result: Record<string, unknown> = {};
  for (const [name, field] of Object.entries({ ...required, ...optional })) {
    let decoded = decode(field, value[name], depth + 1);
    if (decoded === undefined && name in required) {
      decoded = decode(field, field === 'boolean' ? false : [], depth + 1);
      if (decoded === undefined) return undefined;
    }
    if (decoded !== undefined) result[name] = decoded;
  }
  return result;
}

/** `JSON.parse` reads `1e999` as Infinity. */
const isInfinite = (value: unknown) => value === Infinity || value === -Infinity;
