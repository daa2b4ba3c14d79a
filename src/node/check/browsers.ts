/** Finds a browser that is installed already. python/dash_devbar/commands/check/browsers.py has the same lists. */
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { CannotCheck } from './options';

const COMMANDS = [
  'chromium-headless-shell',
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
    throw new CannotCheck(`CHROMIUM_PATH is ${chosen}, which is no file. Set it to Chrome, Edge or Chromium.`);
  const onPath = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const places = [
    ...WINDOWS_FOLDERS.flatMap((name) => env[name] ?? []).flatMap((home) => ON_WINDOWS.map((one) => join(home, one))),
    ...['/', homedir()].flatMap((home) =>
      ON_MACOS.map((one) => join(home, `Applications/${one}.app/Contents/MacOS`, one)),
    ),
    ...COMMANDS.flatMap((command) => onPath.map((folder) => join(folder, command))),
  ];
  const found = chosen || places.find(isFile);
  if (!found) throw new CannotCheck('No browser was found. Install Chrome, Edge or Chromium, or set CHROMIUM_PATH.');
  return found;
}
