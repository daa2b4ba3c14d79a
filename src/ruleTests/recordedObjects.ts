/**
 * Records what code reads from the browser's objects, and gives the same answers later without a browser.
 * `document.querySelector('p').clientHeight` is stored as `{document: {querySelector: {'("p")': {clientHeight: 18}}}}`.
 * An object is known by the path that led to it, so two paths to one element give objects that are not equal.
 */

type Answers = Record<string, unknown>;

const UNDEFINED = '(undefined)';
const THROWS = '(throws)';
const IS_FUNCTION = '(function)';

const isObject = (value: unknown): value is object => Object(value) === value;

const isList = (value: object) =>
  Array.isArray(value) || ArrayBuffer.isView(value) || /(List|Collection)\]$/.test({}.toString.call(value));

/** An object is stored empty. Its answers are added as they are asked for. */
function toStored(value: unknown): unknown {
  if (typeof value === 'function') return { [IS_FUNCTION]: true };
  if (isObject(value)) return isList(value) ? Array.from(value as unknown[], toStored) : {};
  return value === undefined ? UNDEFINED : value;
}

function enumerableKeys(object: object): string[] {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
}

/**
 * Returns a stand-in for `live` that adds each new answer to `answers`.
 * Without `live`, it answers from `answers` alone, and tells `onMissing` of each question that they do not cover.
 */
export function recordedObject(answers: Answers, live: object | undefined, onMissing: (path: string) => void): Answers {
  const origins = new WeakMap<object, { path: string; real: unknown }>();
  const realOf = (value: unknown) => (isObject(value) && origins.has(value) ? origins.get(value)?.real : value);
  const describe = (value: unknown) => (isObject(value) && origins.get(value)?.path) || JSON.stringify(value);

  function standIn(stored: unknown, path: string, real: unknown, owner?: unknown): unknown {
    if (!isObject(stored)) return stored === UNDEFINED ? undefined : stored;
    if (Array.isArray(stored)) {
      return stored.map((item, index) => standIn(item, `${path}[${index}]`, (real as unknown[] | undefined)?.[index]));
    }
    const known = stored as Answers;

    function ask(question: string, read: (object: never) => unknown): unknown {
      const next = question.startsWith('(') || !path ? path + question : `${path}.${question}`;
      let value: unknown;
      if (live) {
        try {
          value = read(real as never);
          if (!Object.hasOwn(known, question)) known[question] = toStored(value);
        } catch {
          known[question] = THROWS;
        }
      }
      if (!Object.hasOwn(known, question)) onMissing(next);
      if (!Object.hasOwn(known, question) || known[question] === THROWS) throw new Error(`${next} cannot be read.`);
      return standIn(known[question], next, value, real);
    }

    const proxy = new Proxy(known[IS_FUNCTION] ? () => {} : {}, {
      get(_, key) {
        if (key === Symbol.toPrimitive) return () => ask('(as text)', String);
        if (key === Symbol.hasInstance) {
          return (value: unknown) =>
            ask(`(is the class of ${describe(value)})`, (type: typeof Object) => realOf(value) instanceof type);
        }
        return typeof key === 'string' ? ask(key, (object) => object[key]) : undefined;
      },
      apply: (_, __, given) =>
        ask(`(${given.map(describe).join(', ')})`, (method) => Reflect.apply(method, owner, given.map(realOf))),
      has: (_, key) => ask(`(has ${String(key)})`, (object) => key in object) === true,
      ownKeys: () => ask('(keys)', enumerableKeys) as string[],
      getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    });
    origins.set(proxy, { path, real });
    return proxy;
  }

  return standIn(answers, '', live) as Answers;
}
