// What `npm start` and `npm run dev` share: choosing the app to serve, and starting its server.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { ROOT, SetupError } from './commands.mjs';
import { ensurePython, PythonError } from './python.mjs';

const PORT = process.env.PORT ?? '8050';
// npm runs scripts in the project's folder; the user's path starts where they typed it.
const USER_FOLDER = process.env.INIT_CWD ?? process.cwd();

/**
 * @typedef {object} Example
 * @property {'dash' | 'package'} build the argument for scripts/build.mjs that builds the bar for this app
 * @property {() => import('node:child_process').ChildProcess} start starts the app's server
 */

/** @returns {Promise<boolean>} */
export function isPortFree() {
  return new Promise((resolve) => {
    const probe = createServer().on('error', () => resolve(false));
    probe.listen(Number(PORT), '127.0.0.1', () => probe.close(() => resolve(true)));
  });
}

async function requireFreePort() {
  const refusal = (/** @type {string} */ problem) =>
    new SetupError(`Port ${PORT} ${problem}. Choose another, as in: PORT=8051 npm start`);
  if (!/^\d+$/.test(PORT) || Number(PORT) < 1 || Number(PORT) > 65535) throw refusal('is not a port number');
  if (!(await isPortFree())) throw refusal('is in use');
}

/** @returns {Example} */
function reactExample() {
  // Without --force, Vite would serve its cached copy of an earlier build of the bar.
  const args = [join(ROOT, 'node_modules/vite/bin/vite.js'), '--clearScreen=false', '--force'];
  const options = { cwd: join(ROOT, 'examples/react'), env: { ...process.env, PORT } };
  return { build: 'package', start: () => spawn(process.execPath, args, { ...options, stdio: 'inherit' }) };
}

/** @param {string} app @returns {Example} */
function dashApp(app) {
  const python = ensurePython('examples/dash/requirements.txt');
  // Dash prints the URL. Its variables are only defaults, which the app's own arguments override.
  const defaults = { DASH_DEBUG: 'true', DASH_DISABLE_VERSION_CHECK: 'true', PYTHONUNBUFFERED: '1' };
  const options = { cwd: USER_FOLDER, env: { ...defaults, ...process.env, PORT } };
  return { build: 'dash', start: () => spawn(python, [app], { ...options, stdio: 'inherit' }) };
}

/**
 * @param {string | undefined} target `react`, the path of a Dash app, or nothing for the Dash example
 * @returns {Promise<Example>}
 */
export async function chooseExample(target) {
  await requireFreePort();
  if (target === 'react') return reactExample();
  if (target) {
    const app = resolve(USER_FOLDER, target);
    if (!existsSync(app)) throw new SetupError(`There is no file ${app}. Use: npm start -- path/to/app.py`);
    return dashApp(app);
  }
  try {
    return dashApp(join(ROOT, 'examples/dash/app.py'));
  } catch (error) {
    if (!(error instanceof PythonError)) throw error;
    console.error(`${error.message} Serving the React example instead, which needs Node alone.`);
    return reactExample();
  }
}
