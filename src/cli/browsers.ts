/** Finds a browser that is installed already. python/dash_devbar/cli/check/browsers.py has the same lists. */
import { readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { CannotCheck } from './options';

const COMMANDS = [
  'chromium-headless-shell',
  'chrome-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const WINDOWS_FOLDERS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'];
const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'Chromium/Application/chrome.exe',
];
const ON_MACOS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
/**
 * The executable's paths in a folder such as chromium_headless_shell-1200/chrome-headless-shell-linux64/. The names
 * vary by version.
 */
const PLAYWRIGHT_EXECUTABLES = [
  'chrome-headless-shell',
  'chrome-headless-shell.exe',
  'headless_shell',
  'headless_shell.exe',
  'chrome',
  'chrome.exe',
  'Google Chrome for Testing.app/Contents/MacOS/Google Chrome for Testing',
  'Chromium.app/Contents/MacOS/Chromium',
];

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function playwrightFolder(): string {
  const { PLAYWRIGHT_BROWSERS_PATH: chosen, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (chosen) return chosen === '0' ? 'node_modules/playwright-core/.local-browsers' : chosen;
  const caches: Record<string, string> = {
    win32: LOCALAPPDATA || join(homedir(), 'AppData/Local'),
    darwin: join(homedir(), 'Library/Caches'),
  };
  return join(caches[process.platform] || XDG_CACHE_HOME || join(homedir(), '.cache'), 'ms-playwright');
}

/** Returns the browsers that Playwright has installed, newest first. */
function playwrightBrowsers(): string[] {
  const root = playwrightFolder();
  const revisionOf = (name: string) => Number(name.split('-').at(-1)) || 0;
  return namesIn(root)
    .filter((name) => name.startsWith('chromium'))
    .sort((a, b) => revisionOf(b) - revisionOf(a))
    .flatMap((download) => namesIn(join(root, download)).map((folder) => join(root, download, folder)))
    .flatMap((folder) => PLAYWRIGHT_EXECUTABLES.map((program) => join(folder, program)));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function installedBrowser(): string {
  const { env } = process;
  const chosen = env.CHROMIUM_PATH;
  if (chosen && !isFile(chosen))
    throw new CannotCheck(`CHROMIUM_PATH is ${chosen}, which is not a file. Set it to Chrome, Edge or Chromium.`);
  const onPath = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const places = [
    ...WINDOWS_FOLDERS.flatMap((name) => env[name] ?? []).flatMap((home) => ON_WINDOWS.map((one) => join(home, one))),
    ...['/', homedir()].flatMap((home) =>
      ON_MACOS.map((one) => join(home, `Applications/${one}.app/Contents/MacOS`, one)),
    ),
    ...COMMANDS.flatMap((command) => onPath.map((folder) => join(folder, command))),
    ...playwrightBrowsers(),
  ];
  const found = chosen || places.find(isFile);
  if (!found) throw new CannotCheck('No browser was found. Install Chrome, Edge or Chromium, or set CHROMIUM_PATH.');
  return found;
}
