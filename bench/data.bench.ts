import { execFileSync } from 'node:child_process';
import { PYTHON } from '../e2e/support/dashApp.ts';
import { test } from '../e2e/support/fixtures.ts';
import { ROOT } from '../scripts/commands.mjs';
import { figure } from './measure.ts';

test('data: the grid on ten million rows', () => {
  const printed = execFileSync(PYTHON, ['bench/apps/data_grid.py'], { cwd: ROOT });
  const { firstPage, times }: { firstPage: number; times: [string, number, number][] } = JSON.parse(String(printed));
  figure('the first page, ms', firstPage);
  for (const [name, ours, theirs] of times) {
    const note = `ours: ${Math.round(ours)} ms; pandas: ${Math.round(theirs)} ms`;
    figure(`${name}, ours over pandas's`, ours / theirs, { atMost: 1.5 }, note);
  }
});
