import { expect, test } from 'vitest';
import type { DetailedRun } from '../../model/callbacks';
import { summarise } from './summaries';

const callbacks = ['edited', 'untouched'].map((id) => ({ id, name: id, inputs: [], outputs: [] }));
const run = (callback: string, edit: number, ms: number): DetailedRun => ({
  id: `${callback} ${edit}`,
  callback,
  edit,
  status: 'done',
  start: 0,
  end: ms,
});

test('a save is credited only to the callbacks whose code it changed', () => {
  const runs = [
    run('edited', 0, 900),
    run('untouched', 0, 80),
    run('edited', 1, 100),
    run('untouched', 1, 20),
    run('edited', 2, 110),
  ];
  const [edited, untouched] = summarise(callbacks, runs, (id) => (id === 'edited' ? 1 : 0));
  expect(edited?.change).toEqual({ beforeMs: 900, afterMs: 110 });
  expect(untouched?.change).toBeUndefined();
  expect(untouched?.runs).toHaveLength(2);
});
