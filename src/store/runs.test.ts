import { expect, test } from 'vitest';
import type { DetailedRun } from '../model/callbacks';
import { MAX_RUN_BYTES, MAX_RUNS } from './runs';
import { createStore } from './store';

function createRunHistory() {
  const { state, dispatch } = createStore();
  return {
    add: (run: DetailedRun) => dispatch({ type: 'runs/started', run }),
    find: (id: number) => state.runs.all.find((run) => run.id === id),
  };
}

const run = (id: number, callback: string, value = '') =>
  ({ id, callback, status: 'done', start: id, inputs: { 'a.value': value } }) as const;

test('a timer pushes out its own old runs, but not the last run of another callback', () => {
  const history = createRunHistory();
  history.add(run(0, 'rare'));
  for (let id = 1; id <= 3 * MAX_RUNS; id++) history.add(run(id, 'timer'));
  expect([0, MAX_RUNS, 2 * MAX_RUNS, 3 * MAX_RUNS].map((id) => !!history.find(id))).toEqual([true, false, true, true]);
});

test('large values are dropped from the oldest runs, which stay listed', () => {
  const history = createRunHistory();
  for (const id of [1, 2, 3]) history.add(run(id, 'load', 'x'.repeat(MAX_RUN_BYTES * 0.4)));
  expect(history.find(1)).toEqual({ id: 1, callback: 'load', status: 'done', start: 1, valuesDropped: true });
  expect(history.find(2)?.inputs).toBeDefined();
});
