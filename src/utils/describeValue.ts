/** Describes any value as data that can be shown, copied and edited as JSON. Nothing in the value is called. */

const MAX_TEXT = 100_000;
const MAX_VALUES = 30_000;
/** The first of these limits that the value fits is used. */
const LIMITS = [
  { depth: 40, members: MAX_VALUES },
  { depth: 8, members: 100 },
  { depth: 4, members: 20 },
  { depth: 1, members: 20 },
];

/** The key under which an object's description says how many fields it leaves out. */
export const MORE_FIELDS = '…';

export const wordsForMore = (count: number, noun: 'items' | 'fields') => `… ${count.toLocaleString('en')} more ${noun}`;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

export const isElement = (value: unknown) => isPlainObject(value) && typeof value.$$typeof === 'symbol';

/** The items of an array or a Set, or the pairs of a Map. */
export function itemsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return value instanceof Set || value instanceof Map ? [...value] : undefined;
}

export const fieldsOf = (value: object) =>
  Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([, field]) => field.enumerable);

function wordsFor(value: object): string {
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (!isElement(value)) return `[${value.constructor?.name}]`;
  const type = Reflect.get(value, 'type');
  return `<${typeof type === 'string' ? type : (Reflect.get(Object(type), 'name') ?? '…')} />`;
}

function describeWithin(root: unknown, { depth, members }: (typeof LIMITS)[number]) {
  let [values, characters] = [0, 0];
  const fits = () => values <= MAX_VALUES && characters <= MAX_TEXT;

  function describe(value: unknown, around: unknown[]): unknown {
    values++;
    characters += typeof value === 'string' ? Math.min(value.length, 1000) : 4;
    if (typeof value === 'function') return `ƒ ${value.name}()`;
    if (typeof value === 'bigint' || typeof value === 'symbol') return String(value);
    if (typeof value !== 'object' || value === null) return value;
    const items = itemsOf(value);
    if (!items && (!isPlainObject(value) || isElement(value))) return wordsFor(value);
    if (around.includes(value) || around.length >= depth || !fits()) return '…';
    const path = [...around, value];
    if (items) {
      const shown = Array.from(items.slice(0, members), (item) => describe(item, path));
      return items.length > members ? [...shown, wordsForMore(items.length - members, 'items')] : shown;
    }
    const fields = fieldsOf(value);
    const shown = fields.slice(0, members).map(([key, field]) => {
      characters += key.length;
      return [key, field.get ? '(computed)' : describe(field.value, path)];
    });
    return Object.fromEntries(
      fields.length > members ? [...shown, [MORE_FIELDS, wordsForMore(fields.length - members, 'fields')]] : shown,
    );
  }

  const description = describe(root, []);
  return { description, fits: fits() };
}

/** Replaces what JSON cannot hold, and the end of a very large value, with a text description. */
export function describeValue(value: unknown): unknown {
  let description: unknown;
  for (const limits of LIMITS) {
    const attempt = describeWithin(value, limits);
    description = attempt.description;
    if (attempt.fits) break;
  }
  return description;
}
