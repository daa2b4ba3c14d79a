import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { main, ROOT, run, SetupError } from './commands.mjs';
import { ensurePython, PythonError } from './python.mjs';

const PORT = process.env.PORT ?? '8050';
// npm runs scripts in the project's folder; the user's path starts where they typed it.
const USER_FOLDER = process.env.INIT_CWD ?? process.cwd();

/** @param {string} port */
function requireFreePort(port) {
  return new Promise((done, fail) => {
    const refuse = (/** @type {string} */ problem) =>
      fail(new SetupError(`Port ${port} ${problem}. Choose another, as in: PORT=8051 npm start`));
    if (!/^\d+$/.test(port) || Number(port) < 1 || Number(port) > 65535) return refuse('is not a port number');
    const probe = createServer().on('error', () => refuse('is in use'));
    probe.listen(Number(port), '127.0.0.1', () => probe.close(done));
  });
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} options
 */
function serve(command, args, options) {
  const server = spawn(command, args, { stdio: 'inherit', ...options });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) process.on(signal, () => server.kill(signal));
  server.on('exit', (code) => process.exit(code ?? 0));
}

function serveReactExample() {
  run(process.execPath, ['scripts/build.mjs', 'package']);
  const vite = join(ROOT, 'node_modules/vite/bin/vite.js');
  serve(process.execPath, [vite, '--clearScreen=false'], {
    cwd: join(ROOT, 'examples/react'),
    env: { ...process.env, PORT },
  });
}

/** @param {string} app */
function serveDashApp(app) {
  const python = ensurePython('examples/dash/requirements.txt');
  run(process.execPath, ['scripts/build.mjs', 'dash']);
  // Dash prints the URL. Its variables are only defaults, which the app's own arguments override.
  const defaults = { DASH_DEBUG: 'true', DASH_DISABLE_VERSION_CHECK: 'true', PYTHONUNBUFFERED: '1' };
  serve(python, [app], { cwd: USER_FOLDER, env: { ...defaults, ...process.env, PORT } });
}

await main(async () => {
  const [target] = process.argv.slice(2);
  await requireFreePort(PORT);
  if (target === 'react') return serveReactExample();
  if (target) {
    const app = resolve(USER_FOLDER, target);
    if (!existsSync(app)) throw new SetupError(`There is no file ${app}. Use: npm start -- path/to/app.py`);
    return serveDashApp(app);
  }
  try {
    serveDashApp(join(ROOT, 'examples/dash/app.py'));
  } catch (error) {
    if (!(error instanceof PythonError)) throw error;
    console.error(`${error.message} Serving the React example instead, which needs Node alone.`);
    serveReactExample();
  }
});
