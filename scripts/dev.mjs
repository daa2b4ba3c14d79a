// `npm run dev [-- react | path/to/app.py]`: serves an app, and rebuilds the bar whenever its source is saved.
// The server reads the built files only once, so each build restarts it. The open page then reloads by itself.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { attempt, ensureNodePackages, main, ROOT } from './commands.mjs';
import { chooseExample, isPortFree } from './example.mjs';

/** @typedef {import('node:child_process').ChildProcess} ChildProcess */

/** One save can write several files, so a build waits this long for the others. */
const DEBOUNCE_MS = 100;
const SOURCE = /\.(tsx?|css|json|py)$/;
const NOT_SOURCE = /\.test\.|[\\/](recordings|static|__pycache__)([\\/]|$)/;

/** @param {ChildProcess | undefined} child */
async function stop(child) {
  if (!child || child.exitCode !== null || child.signalCode !== null) return;
  const exit = once(child, 'exit');
  // Windows has no signal that lets Dash's reloader end the process that it started.
  if (process.platform === 'win32') attempt('taskkill', ['/pid', String(child.pid), '/t', '/f'], { stdio: 'ignore' });
  else child.kill();
  await exit;
}

/** The app's own process can hold the port for a moment after its reloader has ended. */
async function waitForPort() {
  for (let tries = 0; tries < 100 && !(await isPortFree()); tries++) await sleep(50);
}

/**
 * Vite's watcher is used because it also follows editors that save by replacing the file.
 * @param {(path: string) => void} onChange gets the path from the project's root
 */
async function watchSource(onChange) {
  const { createServer } = await import('vite');
  const { watcher } = await createServer({
    root: join(ROOT, 'src'),
    configFile: false,
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false },
  });
  watcher.add(join(ROOT, 'python/dash_devbar')).on('all', (_event, file) => {
    const path = relative(ROOT, file);
    if (SOURCE.test(path) && !NOT_SOURCE.test(path)) onChange(path);
  });
}

await main(async () => {
  const example = await chooseExample(process.argv[2]);
  ensureNodePackages();
  /** @type {ChildProcess | undefined} */
  let server;
  /** @type {ChildProcess | undefined} */
  let builder;
  /** The files that have been saved since the last build began. */
  const saved = new Set();

  async function build() {
    console.log('[dev] Building the bar …');
    builder = spawn(process.execPath, ['scripts/build.mjs', example.build], { cwd: ROOT, stdio: 'inherit' });
    const [code] = await once(builder, 'exit');
    return code === 0;
  }

  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => void Promise.all([stop(builder), stop(server)]).then(() => process.exit()));
  }
  await watchSource((path) => saved.add(path));

  let isBuilt = false;
  for (;;) {
    const needsBuild = [...saved].some((path) => !path.startsWith('python'));
    saved.clear();
    if (needsBuild || !isBuilt) isBuilt = await build();
    if (isBuilt) {
      await stop(server);
      await waitForPort();
      server = example.start();
      console.log('[dev] Starting the app. Save a file in src/ or python/dash_devbar/ to update it.');
    } else {
      console.log('[dev] The build failed. Fix the error above, and save again.');
    }
    do await sleep(DEBOUNCE_MS);
    while (saved.size === 0);
    await sleep(DEBOUNCE_MS);
  }
});
