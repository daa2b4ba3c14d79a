import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

const PRISM = 'virtual:prism';
const PRISM_PARTS = ['core', 'clike', 'javascript', 'python'];
const LOG_VIEWER = /react-logviewer[\\/]dist[\\/]esm[\\/]index\.js/;

/** Prism's files assign `window.Prism` and highlight the page, so they are given a window of their own. */
function prismModule(): string {
  const { resolve } = createRequire(import.meta.url);
  const parts = PRISM_PARTS.map((part) => readFileSync(resolve(`prismjs/components/prism-${part}.js`), 'utf8'));
  return `export default (function (window, self, global, module, document, WorkerGlobalScope) {
    ${parts.join(';\n')};
    return Prism;
  })({ Prism: { manual: true, disableWorkerMessageHandler: true } });`;
}

/** On import, the log viewer adds stylesheets to the page's head and a `hotkeys` global. */
function withoutPageEffects(code: string): string {
  return [/^styleInject\(.*\);$/gm, /^ {2}window\.hotkeys = hotkeys;$/gm].reduce((result, effect) => {
    if (!effect.test(result)) throw new Error(`The log viewer has changed: nothing matches ${effect}.`);
    return result.replace(effect, '');
  }, code);
}

const IMMUTABLE =
  /\/\*\*\n \* @license\n.*?\nvar IS_INDEXED_SYMBOL .*?\/\/ Object.defineProperty failed. Probably IE8.\n {2}}\n}\n/s;
const ARRAY_LISTS = `
class Lines extends Array {
  get size() { return this.length; }
  count() { return this.length; }
  get(index) { return this[index]; }
  first() { return this[0]; }
  last() { return this.at(-1); }
  withMutations(change) { change(this); return this; }
}
const List = Object.assign(() => new Lines(), { of: (line) => Lines.of(line) });
const NO_RANGE = new Lines();
const Range = (start, end) => (end > start ? Lines.from({ length: end - start }, (_, at) => start + at) : NO_RANGE);
`;

/** The log viewer carries all of Immutable.js, 17 kB gzipped, for lists that an array serves as well. */
function withoutImmutable(code: string): string {
  if (!IMMUTABLE.test(code)) throw new Error('The log viewer has changed: its copy of Immutable.js is not found.');
  return code.replace(IMMUTABLE, ARRAY_LISTS);
}

/** Keeps the bundled libraries from touching the page that hosts the bar. */
export function isolatedLibraries(): Plugin {
  return {
    name: 'isolated-libraries',
    resolveId: (id) => (id === PRISM ? `\0${PRISM}` : undefined),
    load: (id) => (id === `\0${PRISM}` ? prismModule() : undefined),
    transform: (code, id) =>
      LOG_VIEWER.test(id) ? { code: withoutImmutable(withoutPageEffects(code)), map: null } : undefined,
  };
}
