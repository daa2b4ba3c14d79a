// `npm test`: installs what is missing, builds, and runs the linters, the unit tests and the browser tests.
import { join } from 'node:path';
import { ensureChromium } from './chromium.mjs';
import { ensureNodePackages, main, ROOT, run, runSideBySide, whenChanged } from './commands.mjs';
import { lintCommands } from './linters.mjs';
import { ensurePython } from './python.mjs';
import { BUILD_STORIES } from './stories.mjs';

await main(async () => {
  ensureNodePackages();
  whenChanged('e2e/react18/node_modules/.installed', ['e2e/react18/package-lock.json'], () => {
    run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: join(ROOT, 'e2e/react18') });
  });
  const python = ensurePython('requirements-dev.txt');
  ensurePython('e2e/requirements/oldest.txt', '.venv-oldest');
  const env = { ...process.env, CHROMIUM_PATH: await ensureChromium() };
  // The build comes first, since the React example is typed against the built package.
  await runSideBySide([
    [process.execPath, 'scripts/build.mjs'],
    [python, '-m', 'compileall', '-q', 'python/dash_devbar'],
  ]);
  await runSideBySide([BUILD_STORIES, ...lintCommands(python)]);
  run('npx', ['vitest', 'run']);
  run(python, ['-m', 'pytest', '-q', '-n', '2', '--dist', 'worksteal']);
  run('npx', ['playwright', 'test', '--project', 'newest', '--project', 'oldest'], { env });
});
