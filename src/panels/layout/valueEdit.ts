/**
 * The user edits a JSON description of a value. Only the edited parts change; the other parts stay the same objects.
 */
import {
  describeValue,
  fieldsOf,
  isElement,
  isPlainObject,
  itemsOf,
  MORE_FIELDS,
  wordsForMore,
} from '../../utils/describeValue';
import { isRecord, parseJson } from '../../utils/json';

/** A part of the value, with the JSON data that stands for it in the editor. */
interface Part {
  value: unknown;
  shown: unknown;
}

const isFields = (value: unknown): value is Record<string, unknown> => isPlainObject(value) && !isElement(value);
const isSameJson = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);
const ownValue = (holder: object, key: string) => Object.getOwnPropertyDescriptor(holder, key)?.value;

function withFields(original: object, changed: [string, unknown][], removed: string[]): object {
  const fields = new Map(fieldsOf(original));
  for (const key of removed) fields.delete(key);
  for (const [key, value] of changed) fields.set(key, { value, enumerable: true, writable: true, configurable: true });
  const hidden = Reflect.ownKeys(original)
    .filter((key) => typeof key === 'symbol' || !Object.prototype.propertyIsEnumerable.call(original, key))
    .map((key) => [key, Object.getOwnPropertyDescriptor(original, key)]);
  return Object.create(Object.getPrototypeOf(original), Object.fromEntries([...fields, ...hidden]));
}

/** Counts the fields or items that two JSON values have in common. */
function likeness(one: unknown, other: unknown): number {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return 0;
  return Object.entries(one).filter(([key, member]) => isSameJson(member, ownValue(other, key))).length;
}

/** For each item of an edited list, the position that it had before, unless it is new. */
function originsOf(shown: unknown[], edited: unknown[]): (number | undefined)[] {
  const [before, after] = [shown.map((item) => JSON.stringify(item)), edited.map((item) => JSON.stringify(item))];
  const origins: (number | undefined)[] = after.map(() => undefined);
  const unused = new Set(before.keys());
  function pair(choose: (index: number) => number | undefined) {
    for (const index of after.keys()) {
      const origin = origins[index] === undefined ? choose(index) : undefined;
      if (origin !== undefined && unused.delete(origin)) origins[index] = origin;
    }
  }
  const shift = before.length - after.length;
  pair((index) => (before[index] === after[index] ? index : undefined));
  pair((index) => (before[index + shift] === after[index] ? index + shift : undefined));
  pair((index) => [...unused].find((origin) => before[origin] === after[index]));
  const isOneForOne = unused.size === origins.filter((origin) => origin === undefined).length;
  pair((index) => {
    const score = (origin: number) => likeness(shown[origin], edited[index]);
    const best = [...unused].reduce((one, other) => (score(other) > score(one) ? other : one), [...unused][0] ?? -1);
    return isOneForOne || score(best) > 0 ? best : undefined;
  });
  return origins;
}

/** Returns the parts that are shown as a text description, keyed by that text. */
function describedParts({ value, shown }: Part, found = new Map<string, Set<unknown>>()) {
  if (typeof shown === 'string' && typeof value !== 'string' && typeof value !== 'bigint')
    found.set(shown, (found.get(shown) ?? new Set()).add(value));
  if (typeof shown !== 'object' || shown === null) return found;
  const holder = itemsOf(value) ?? Object(value);
  for (const [key, member] of Object.entries(shown))
    describedParts({ value: ownValue(holder, key), shown: member }, found);
  return found;
}

/** Applies an edit to the current value, since the app may have changed other parts while the editor was open. */
function onto(current: unknown, before: unknown, edited: unknown): unknown {
  if (Object.is(edited, before)) return current;
  if (Object.is(current, before)) return edited;
  if (Array.isArray(current) && Array.isArray(before) && Array.isArray(edited)) {
    const keepsLength = current.length === before.length && edited.length === before.length;
    return keepsLength ? edited.map((item, index) => onto(current[index], before[index], item)) : edited;
  }
  if (!isFields(current) || !isFields(before) || !isFields(edited)) return edited;
  const changed = Object.keys(edited).filter((key) => !Object.is(ownValue(edited, key), ownValue(before, key)));
  return withFields(
    current,
    changed.map((key) => [key, onto(ownValue(current, key), ownValue(before, key), ownValue(edited, key))]),
    Object.keys(before).filter((key) => !Object.hasOwn(edited, key)),
  );
}

export interface ValueEdit {
  /** What the editor starts with, as JSON data. */
  shown: unknown;
  /** The value that the edited data stands for. `current` is the app's value by now. Throws to refuse the edit. */
  apply(edited: unknown, current: unknown): unknown;
}

export function startEdit(original: unknown): ValueEdit {
  const whole: Part = { value: original, shown: parseJson(JSON.stringify(describeValue(original))) };
  const described = describedParts(whole);

  /** A description that the user has moved or copied, as with a whole row, still stands for its Date or function. */
  function create(edited: unknown): unknown {
    if (Array.isArray(edited)) return edited.map(create);
    if (isRecord(edited))
      return Object.fromEntries(Object.entries(edited).map(([key, member]) => [key, create(member)]));
    const meant = typeof edited === 'string' ? described.get(edited) : undefined;
    if (!meant) return edited;
    const [first] = meant;
    if (first instanceof Date || (meant.size === 1 && first !== undefined)) return first;
    throw new Error(`\`${edited}\` stands for a part that cannot be written here, so leave it where it was.`);
  }

  function mergeItems(items: unknown[], shown: unknown[], edited: unknown[]): unknown[] {
    const isCut = shown.at(-1) === wordsForMore(items.length - (shown.length - 1), 'items');
    return originsOf(shown, edited).flatMap((origin, index) => {
      if (origin === undefined) return [create(edited[index])];
      if (isCut && origin === shown.length - 1)
        return edited[index] === shown[origin] ? items.slice(origin) : [create(edited[index])];
      return [merge({ value: items[origin], shown: shown[origin] }, edited[index])];
    });
  }

  function mergeFields(
    value: Record<string, unknown>,
    shown: Record<string, unknown>,
    edited: Record<string, unknown>,
  ) {
    const changed = Object.keys(edited).filter((key) => !isSameJson(ownValue(shown, key), edited[key]));
    const dropsTheRest = MORE_FIELDS in shown && !(MORE_FIELDS in value) && !(MORE_FIELDS in edited);
    return withFields(
      value,
      changed.map((key) => [key, merge({ value: ownValue(value, key), shown: ownValue(shown, key) }, edited[key])]),
      Object.keys(dropsTheRest ? value : shown).filter((key) => !Object.hasOwn(edited, key)),
    );
  }

  function merge({ value, shown }: Part, edited: unknown): unknown {
    if (isSameJson(shown, edited)) return value;
    if (value instanceof Date && typeof edited === 'string') {
      if (Number.isNaN(Date.parse(edited)))
        throw new Error(`\`${edited}\` is not a date. Write it as in \`2025-03-31\`.`);
      return new Date(edited);
    }
    if (typeof value === 'bigint' && /^-?\d+$/.test(String(edited))) return BigInt(String(edited));
    if (isFields(value) && isRecord(shown) && isRecord(edited)) return mergeFields(value, shown, edited);
    const items = itemsOf(value);
    if (!items || !Array.isArray(shown) || !Array.isArray(edited)) return create(edited);
    const merged = mergeItems(items, shown, edited);
    if (value instanceof Map) return new Map(merged as [unknown, unknown][]);
    return value instanceof Set ? new Set(merged) : merged;
  }

  return { shown: whole.shown, apply: (edited, current) => onto(current, original, merge(whole, edited)) };
}
