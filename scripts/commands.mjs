// The set-up scripts run before any package is installed, so they use Node alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A problem that the user can mend; its message is the one line that says how. */
export class SetupError extends Error {}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} whether it succeeded
 */
export function attempt(command, args, options = {}) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', shell, ...options }).status === 0;
}

/** @type {(...args: Parameters<typeof attempt>) => void} */
export const run = (command, args, options) => {
  if (!attempt(command, args, options)) throw new SetupError(`This step failed: ${command} ${args.join(' ')}`);
};

/**
 * Runs `install` unless it last succeeded with the same input files.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} install
 */
export function whenChanged(stamp, inputs, install) {
  const hash = createHash('sha256').update(ROOT);
  for (const input of inputs) hash.update(readFileSync(join(ROOT, input)));
  const digest = hash.digest('hex');
  const path = join(ROOT, stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  install();
  writeFileSync(path, digest);
}

export function ensureNodePackages() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new SetupError(`Node.js ${process.versions.node} is too old. Install 20.19 or later.`);
  }
  whenChanged('node_modules/.installed', ['package-lock.json'], () => {
    run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
  });
}

/** @param {() => void | Promise<void>} script */
export async function main(script) {
  try {
    await script();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
