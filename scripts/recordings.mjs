import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, SetupError } from './commands.mjs';
import { ensurePython } from './python.mjs';

/**
 * Builds the bar, runs examples in a browser, and stores what each gives the rules.
 * @param {string[]} args the ids of rules (default: all), `--stale`, and options for Playwright as `--name=value`
 */
export async function recordExamples(args) {
  const ids = args.filter((arg) => !arg.startsWith('-'));
  const forPlaywright = args.filter((arg) => arg.startsWith('-') && arg !== '--stale');
  /** @param {string} host */
  const isNeeded = (host) => !ids.length || ids.some((id) => existsSync(join(ROOT, 'src/hosts', host, 'rules', id)));
  if (isNeeded('dash')) run(process.execPath, ['scripts/build.mjs', 'dash']);
  if (isNeeded('react')) run(process.execPath, ['scripts/build.mjs', 'package']);
  const known = (await import('./rules/catalogue.mjs')).ruleIds();
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown) throw new SetupError(`There is no rule ${unknown}. The ids are ${known.join(', ')}.`);
  if (isNeeded('dash')) ensurePython('requirements-dev.txt');

  const only = ids.length ? ['--grep', ` (${ids.join('|')})/`] : [];
  const env = { ...process.env, RECORD: args.includes('--stale') ? 'stale' : 'all' };
  const playwright = ['node_modules/@playwright/test/cli.js', 'test', '--project=long rules', '--pass-with-no-tests'];
  run(process.execPath, [...playwright, ...only, ...forPlaywright], { env });
}
