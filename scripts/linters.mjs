import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from './commands.mjs';

/** publint gets a copy: packing would build again, and in place it would also lint the npm packages inside `.venv`. */
function copyOfPackage() {
  const copy = mkdtempSync(join(tmpdir(), 'devbar-package-'));
  process.on('exit', () => rmSync(copy, { recursive: true }));
  for (const part of ['package.json', 'LICENSE', 'dist'])
    cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  return copy;
}

/** The linters and type checkers, slowest first. They need the package to be built. @param {string} python */
export function lintCommands(python) {
  return [
    [python, '-m', 'mypy'],
    [process.execPath, 'scripts/protocol.mjs', '--check'],
    ['npx', 'tsc'],
    ['npx', 'biome', 'ci', '--error-on-warnings', '.'],
    [join(dirname(python), 'lint-imports'), '--no-cache'],
    ['npx', 'publint', 'run', copyOfPackage(), '--strict', '--pack=false'],
    [python, '-m', 'ruff', 'check', '.'],
    [python, '-m', 'ruff', 'format', '--check', '.'],
  ];
}
