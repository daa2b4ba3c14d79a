import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join, sep } from 'node:path';
import { attempt, SetupError, whenChanged } from './commands.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** The headless shell starts and opens a page for a sixth of the processor time that the whole browser takes. */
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

/** Playwright keeps its headless shell beside its whole browser, but tells only the path of the latter. @param {string} whole */
function downloadedShell(whole) {
  const [, home, revision] = /^(.*)chromium-(\d+)/.exec(whole) ?? [];
  const folder = `${home}chromium_headless_shell-${revision}`;
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  const program = files.find((file) => /[\\/](chrome-headless-shell|headless_shell)(\.exe)?$/.test(file));
  return program && folder + sep + program;
}

/** Installs the shell even where there is a whole browser. A failed attempt is not repeated. @param {string} whole */
function ensureShell(whole) {
  const find = () => findOnPath([SHELL]) ?? downloadedShell(whole);
  if (find()) return find();
  whenChanged('node_modules/.tried-headless-shell', ['package-lock.json'], () => {
    if (!installSystemPackages([SHELL])) attempt('npx', ['playwright', 'install', SHELL]);
    if (!find()) console.log(`${SHELL} could not be installed. The tests use the whole browser, which is slower.`);
  });
  return find();
}

/**
 * Chromium's path: from CHROMIUM_PATH, from PATH or from Playwright's own download, else installed now.
 * With `isWhole` it is the browser as users have it, and not its headless shell.
 */
export async function ensureChromium({ isWhole = false } = {}) {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new SetupError(`CHROMIUM_PATH is ${setting}, which does not exist.`);
  if (setting) return setting;
  const downloaded = (await import('@playwright/test')).chromium.executablePath();
  const shell = !isWhole && ensureShell(downloaded);
  if (shell) return shell;
  const find = () => findOnPath(NAMES) ?? (existsSync(downloaded) ? downloaded : undefined);
  if (!find()) installSystemPackages(['chromium']);
  if (!find()) attempt('npx', ['playwright', 'install', 'chromium']);
  const found = find();
  if (!found) throw new SetupError('Chromium could not be installed. Install it, or set CHROMIUM_PATH to its path.');
  return found;
}
