// `node scripts/install.mjs <part>`: installs one part of what `npm test` needs, so that the parts can install side by side.
import { join } from 'node:path';
import { ensureChromium } from './chromium.mjs';
import { main, ROOT, run, whenChanged } from './commands.mjs';
import { ensurePython } from './python.mjs';

await main(async () => {
  const part = process.argv[2];
  if (part === 'python') ensurePython('requirements-dev.txt');
  if (part === 'browser') await ensureChromium();
  if (part !== 'oldest') return;
  ensurePython('e2e/requirements/oldest.txt', '.venv-oldest');
  whenChanged('e2e/react18/node_modules/.installed', ['e2e/react18/package-lock.json'], () => {
    run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: join(ROOT, 'e2e/react18') });
  });
});
