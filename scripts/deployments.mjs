// `npm run test:deployments`: the long matrix of versions, servers and browsers.
import { findOnPath, installSystemPackages } from './chromium.mjs';
import { main, run, SetupError } from './commands.mjs';
import { ensurePython } from './python.mjs';

/** Debian's package for each program. */
const PROGRAMS = { nginx: 'nginx-light', 'redis-server': 'redis-server', 'firefox-esr': 'firefox-esr' };

await main(() => {
  const missing = Object.entries(PROGRAMS).flatMap(([program, name]) => (findOnPath([program]) ? [] : name));
  if (missing.length && !installSystemPackages(missing)) throw new SetupError(`Install ${missing.join(', ')} first.`);
  run(process.execPath, ['scripts/build.mjs', 'dash']);
  for (const name of ['first', 'oldest', 'dash2', 'dash3', 'deployments'])
    ensurePython(`e2e/requirements/${name}.txt`, `.venv-${name}`);
  run('npx', ['playwright', 'test', ...process.argv.slice(2), '--project', 'long *']);
});
