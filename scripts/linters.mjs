import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT, run } from './commands.mjs';

/** On a copy: packing would build again, and in place it would also lint the npm packages inside `.venv`. */
function lintPackage() {
  const copy = mkdtempSync(join(tmpdir(), 'devbar-package-'));
  try {
    for (const part of ['package.json', 'LICENSE', 'dist'])
      cpSync(join(ROOT, part), join(copy, part), { recursive: true });
    run('npx', ['publint', 'run', copy, '--strict', '--pack=false']);
  } finally {
    rmSync(copy, { recursive: true });
  }
}

/** Builds first, since the React example is typed against the built package. @param {string} python */
export function buildAndLint(python) {
  run(process.execPath, ['scripts/build.mjs']);
  run('npx', ['biome', 'ci', '--error-on-warnings', '.']);
  run(python, ['-m', 'ruff', 'check', '.']);
  run(python, ['-m', 'ruff', 'format', '--check', '.']);
  run('npx', ['tsc']);
  run(python, ['-m', 'mypy']);
  run(join(dirname(python), 'lint-imports'), ['--no-cache']);
  lintPackage();
}
