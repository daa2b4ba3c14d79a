import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, ROOT, run, SetupError, whenChanged } from './commands.mjs';

const IS_RECENT = 'import sys; sys.exit(sys.version_info < (3, 9))';

/** Python or Dash cannot be installed on this machine. */
export class PythonError extends SetupError {}

/** @param {string} folder */
export function pythonIn(folder) {
  return join(ROOT, folder, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
}

/** @param {string} folder */
function systemPython(folder) {
  // PYTHON_OLDEST is for .venv-oldest, and so on.
  const chosen = process.env[folder.replace('.venv', 'PYTHON').replace('-', '_').toUpperCase()] ?? process.env.PYTHON;
  const candidates = chosen ? [chosen] : ['python3', 'python', 'py'];
  const found = candidates.find((command) => attempt(command, ['-c', IS_RECENT], { stdio: 'ignore' }));
  if (!found && chosen) throw new PythonError(`${chosen} is not a Python 3.9 or later. Set PYTHON to the path of one.`);
  if (!found) throw new PythonError('Python 3.9 or later was not found. Install it, or set PYTHON to its path.');
  return found;
}

/**
 * A virtual environment in the checkout, with this project and the packages of a requirements file.
 * @param {string} requirements
 * @param {string} [folder]
 * @returns {string} its interpreter
 */
export function ensurePython(requirements, folder = '.venv') {
  const python = pythonIn(folder);
  if (!existsSync(python) && !attempt(systemPython(folder), ['-m', 'venv', folder], { stdio: 'ignore' })) {
    rmSync(join(ROOT, folder), { recursive: true, force: true });
    throw new PythonError('Python cannot create a virtual environment. On Debian or Ubuntu, install python3-venv.');
  }
  whenChanged(`${folder}/.installed-${requirements.replace(/\W/g, '-')}`, [requirements, 'pyproject.toml'], () => {
    console.log(`Installing Python packages into ${folder} …`);
    if (!attempt(python, ['-m', 'pip', 'install', '--quiet', '-r', requirements, '-e', '.'])) {
      throw new PythonError('pip could not install Dash. Check the connection to the package index, then try again.');
    }
  });
  return python;
}

/**
 * Installs the project as a user would: from a wheel, into a new environment outside the checkout.
 * @param {string} extra
 * @param {string} requirements
 * @returns {string} the folder of its commands, until this process ends
 */
export function installWheelElsewhere(extra, requirements) {
  const folder = mkdtempSync(join(tmpdir(), 'devbar-wheel-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  run(pythonIn('.venv'), ['-m', 'build', '--wheel', '--no-isolation', '--outdir', folder]);
  const wheel = join(folder, readdirSync(folder)[0] ?? '');
  run(systemPython('.venv'), ['-m', 'venv', join(folder, 'venv')]);
  const commands = join(folder, 'venv', process.platform === 'win32' ? 'Scripts' : 'bin');
  run(join(commands, 'python'), ['-m', 'pip', 'install', '--quiet', '-r', requirements, `${wheel}[${extra}]`]);
  return commands;
}
