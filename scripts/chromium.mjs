import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt, SetupError } from './commands.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** It opens a page for a sixth of the processor time. */
const SHELL = 'chromium-headless-shell';

/** @param {string[]} names */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** @param {string[]} packages */
export function installSystemPackages(packages) {
  if (process.getuid?.() !== 0 || !findOnPath(['apt-get'])) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return attempt('apt-get', ['update', '-qq']) && attempt('apt-get', ['install', '-y', '-qq', ...packages], { env });
}

/**
 * Chromium's path: from CHROMIUM_PATH, from PATH or from Playwright's own download, else installed now.
 * With `isWhole` it is the browser as users have it, and not its headless shell.
 */
export async function ensureChromium({ isWhole = false } = {}) {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new SetupError(`CHROMIUM_PATH is ${setting}, which does not exist.`);
  const { chromium } = await import('@playwright/test');
  const names = isWhole ? NAMES : [SHELL, ...NAMES];
  const find = () => setting || findOnPath(names) || [chromium.executablePath()].find((path) => existsSync(path));
  if (!find() && !isWhole) installSystemPackages([SHELL]);
  if (!find()) installSystemPackages(['chromium']);
  if (!find()) attempt('npx', ['playwright', 'install', 'chromium']);
  const found = find();
  if (!found) throw new SetupError('Chromium could not be installed. Install it, or set CHROMIUM_PATH to its path.');
  return found;
}
