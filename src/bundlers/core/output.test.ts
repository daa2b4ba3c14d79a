import { Console } from 'node:console';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Journal } from './journal';
import { captureOutput } from './output';

test('what console.error prints has the level error, and the rest of stderr is a warning', () => {
  for (const stream of [process.stdout, process.stderr]) vi.spyOn(stream, 'write').mockReturnValue(true);
  vi.stubGlobal('console', new Console(process.stdout, process.stderr));
  onTestFinished(() => void vi.unstubAllGlobals().restoreAllMocks());
  const journal = new Journal();
  const stop = captureOutput(journal);
  console.error('no oven\n    at bake');
  console.warn('low on flour');
  console.error(`(node:${process.pid}) DeprecationWarning: old recipe`);
  console.log('open');
  stop();
  console.error('closed');

  const lines = journal.read(0).trim().split('\n');
  expect(lines.map((line) => JSON.parse(line).level)).toEqual(['error', 'error', 'warning', 'warning', 'info']);
});
