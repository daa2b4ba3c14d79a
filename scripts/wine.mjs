// Windows's own builds of Python, run on Linux by wine.
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, ROOT, run, SetupError, whenChanged } from './commands.mjs';
import { ensureCondaEnvironment } from './conda.mjs';
import { ensurePython } from './python.mjs';

/** 3.10 spells its library's folder in two ways. 3.12 is the last with a pydantic that runs on wine 8. */
export const WINDOWS_PYTHONS = ['3.10', '3.12'];

const REQUIREMENTS = 'e2e/requirements/windows.txt';
// This version is older than Dash requires, so it is installed afterwards. Later ones need a library that wine 8 lacks.
const PYDANTIC = 'pydantic==2.7.1';
// The prefix holds a link to the whole disk, so it is kept where no file watcher looks.
const PREFIX = 'node_modules/.cache/wine';

const folderOf = (/** @type {string} */ version) => `.venv-windows-${version}`;

/** @param {string} path */
export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

/** @param {string} version */
export function windowsPython(version) {
  const folder = join(ROOT, folderOf(version));
  const env = {
    WINEPREFIX: join(ROOT, PREFIX),
    WINEPATH: windowsPath(join(folder, 'Library/bin')),
    WINEDEBUG: '-all',
    // Without this, wine offers to download .NET and a browser, and adds itself to the desktop's menus.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    LC_ALL: 'C.UTF-8',
  };
  return { command: ['wine', join(folder, 'python.exe')], env };
}

/** @param {string} version */
function ensureWinePrefix(version) {
  const env = { ...process.env, ...windowsPython(version).env };
  whenChanged(`${PREFIX}/.installed`, [], () => {
    mkdirSync(env.WINEPREFIX, { recursive: true });
    run('wine', ['wineboot', '--init'], { env, stdio: 'ignore' });
    run('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  });
}

/** @param {string} version */
export function ensureWindowsPython(version) {
  ensureWinePrefix(version);
  const folder = ensureCondaEnvironment(folderOf(version), ['--platform', 'win-64', `python=${version}`]);
  // micromamba puts pure Python packages where Linux would have them, and wine then takes this folder for Lib.
  if (existsSync(join(folder, 'Lib'))) rmSync(join(folder, 'lib'), { recursive: true, force: true });
  // Python 3.12 asks this module for the system's version, which crashes wine 8. Without it, Python uses an older way.
  rmSync(join(folder, 'DLLs/_wmi.pyd'), { force: true });
  whenChanged(`${folderOf(version)}/.installed`, [REQUIREMENTS, 'pyproject.toml'], () => {
    console.log(`Installing Python packages into ${folderOf(version)} …`);
    const python = ensurePython('requirements-dev.txt');
    const target = join(folder, 'Lib/site-packages');
    rmSync(target, { recursive: true, force: true });
    const forWindows = ['--platform', 'win_amd64', '--python-version', version, '--only-binary', ':all:'];
    for (const packages of [
      [...forWindows, '-r', REQUIREMENTS],
      [...forWindows, '--upgrade', '--no-warn-conflicts', PYDANTIC],
      ['-e', '.'],
    ]) {
      if (!attempt(python, ['-m', 'pip', 'install', '--quiet', '--no-compile', '--target', target, ...packages]))
        throw new SetupError('pip could not install Dash for Windows. Check the connection to the package index.');
    }
  });
}
