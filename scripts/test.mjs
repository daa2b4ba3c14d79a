import { join } from 'node:path';
import { ensureChromium } from './chromium.mjs';
import { ensureNodePackages, main, ROOT, run, whenChanged } from './commands.mjs';
import { buildAndLint } from './linters.mjs';
import { ensurePython } from './python.mjs';
import { buildStories } from './stories.mjs';

await main(async () => {
  ensureNodePackages();
  whenChanged('e2e/react18/node_modules/.installed', ['e2e/react18/package-lock.json'], () => {
    run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: join(ROOT, 'e2e/react18') });
  });
  const python = ensurePython('requirements-dev.txt');
  ensurePython('e2e/requirements/oldest.txt', '.venv-oldest');
  const env = { ...process.env, CHROMIUM_PATH: await ensureChromium() };
  buildAndLint(python);
  run('npx', ['vitest', 'run']);
  run(python, ['-m', 'pytest', '-q', '-n', '2']);
  buildStories();
  run('npx', ['playwright', 'test', '--project', 'newest', '--project', 'oldest'], { env });
});
