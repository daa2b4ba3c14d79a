// `npm run lint`: formats TypeScript and Python, then runs the linters and type checkers of `npm test`.
import { main, run, runSideBySide } from './commands.mjs';
import { lintCommands } from './linters.mjs';
import { ensurePython } from './python.mjs';

await main(async () => {
  const python = ensurePython('requirements-dev.txt');
  run('npx', ['biome', 'check', '--write', '.']);
  run(python, ['-m', 'ruff', 'format', '.']);
  run(process.execPath, ['scripts/build.mjs']);
  await runSideBySide(lintCommands(python));
});
