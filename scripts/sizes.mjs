import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT, SetupError } from './commands.mjs';

const FOLDER = join(ROOT, 'python/dash_devbar/static');

/** The size limits in kB, gzipped. */
export const BUDGETS = { agent: 20, 'first open': 120 };

/** The gzipped kB of what a Dash page may load. `first open` is the log's client, and the UI with all that it imports at once. */
export function measureSizes() {
  const firstOpen = new Set(['log.js', 'ui.js']);
  for (const name of firstOpen) {
    const imports = readFileSync(join(FOLDER, name), 'utf8').matchAll(/(?:from|import)\s*["'`]\.\/([^"'`]+)/g);
    for (const [, imported = ''] of imports) firstOpen.add(imported);
  }
  const total = (/** @type {string[]} */ names) =>
    names.reduce((sum, name) => sum + gzipSync(readFileSync(join(FOLDER, name)), { level: 9 }).length, 0) / 1000;
  return { agent: total(['agent.js']), 'first open': total([...firstOpen]) };
}

export function requireSizesInBudget() {
  for (const [part, size] of Object.entries(measureSizes())) {
    const budget = BUDGETS[/** @type {keyof typeof BUDGETS} */ (part)];
    if (size > budget)
      throw new SetupError(`The overlay is too large: ${part} is ${size} kB gzipped, above ${budget}.`);
  }
}
