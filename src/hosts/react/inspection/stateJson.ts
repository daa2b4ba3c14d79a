/** Converts a component's state to JSON data and back, including the Dates, Sets and Maps that JSON would lose. */
import { fieldsOf, isElement, isPlainObject } from '../../../utils/describeValue';
import { isRecord } from '../../../utils/json';

const MAX_DEPTH = 100;

const mapFields = (fields: object, change: (member: unknown) => unknown) =>
  Object.fromEntries(Object.entries(fields).map(([key, member]) => [key, change(member)]));

/** Each function reads what is stored under its tag, as in `{ "$Date": "2025-03-31T00:00:00.000Z" }`. */
const READERS = new Map<string, (stored: unknown) => unknown>([
  ['$undefined', () => undefined],
  ['$Number', Number],
  ['$BigInt', (stored) => BigInt(String(stored))],
  ['$Date', (stored) => new Date(String(stored))],
  ['$Set', (stored) => new Set(fromStateJson(stored) as unknown[])],
  ['$Map', (stored) => new Map(fromStateJson(stored) as [unknown, unknown][])],
  ['$Object', (stored) => mapFields(Object(stored), fromStateJson)],
]);

function tagOf(value: object): string | undefined {
  const [key, ...others] = Object.keys(value);
  return key !== undefined && !others.length && READERS.has(key) ? key : undefined;
}

/** Throws for a value that could not be restored: a function, an element, a class instance or a circular reference. */
export function toStateJson(value: unknown, depth = 0): unknown {
  const inner = (member: unknown) => toStateJson(member, depth + 1);
  if (depth > MAX_DEPTH) throw new TypeError('The value contains itself.');
  if (value === undefined) return { $undefined: true };
  if (typeof value === 'bigint') return { $BigInt: String(value) };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $Number: String(value) };
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (Array.isArray(value)) return Array.from(value, inner);
  if (value instanceof Date) return { $Date: value.toJSON() };
  if (value instanceof Set) return { $Set: inner([...value]) };
  if (value instanceof Map) return { $Map: inner([...value]) };
  if (!isPlainObject(value) || isElement(value) || fieldsOf(value).some(([, field]) => field.get))
    throw new TypeError('The value is not data.');
  return tagOf(value) ? { $Object: mapFields(value, inner) } : mapFields(value, inner);
}

export function fromStateJson(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(fromStateJson);
  if (!isRecord(data)) return data;
  const tag = tagOf(data);
  return tag ? READERS.get(tag)?.(data[tag]) : mapFields(data, fromStateJson);
}
