import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { PYTHON } from '../e2e/support/dashApp.ts';
import { ROOT } from '../scripts/commands.mjs';
import { PEER } from './measure.ts';

/** Runs a script with and without the bar. It answers each line on its stdin with a number. */
export function startWorkers(script: string) {
  const [ours, theirs] = [{}, PEER].map((env) => {
    const child = spawn(PYTHON, [script], {
      cwd: ROOT,
      env: { ...process.env, ...env },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    return { input: child.stdin, lines: createInterface(child.stdout)[Symbol.asyncIterator]() };
  });
  return {
    async measure(work: string, isPeer: boolean): Promise<number> {
      const side = isPeer ? theirs : ours;
      side?.input.write(`${work}\n`);
      return Number((await side?.lines.next())?.value);
    },
    end() {
      for (const side of [ours, theirs]) side?.input.end();
    },
  };
}
