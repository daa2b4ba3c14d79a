import { expect, test } from 'vitest';
import { differences, readSnapshot, valuesOf } from './snapshots';

const node = (id: string, props: Record<string, unknown>) => ({ key: id, id, type: 'Input', props: { id, ...props } });

test('a stored snapshot of version 1 opens whole', () => {
  const stored = {
    version: 1,
    app: '/',
    name: 'Monday',
    savedAt: 5,
    values: { city: { value: '"Rome"' }, gone: { value: '1' } },
  };
  const snapshot = readSnapshot(stored);
  expect(snapshot).toEqual(stored);
  expect(snapshot && differences(snapshot, [node('city', { value: 'Milan', disabled: true })])).toMatchObject([
    { id: 'city', prop: 'value', saved: 'Rome' },
    { id: 'city', prop: 'disabled', saved: undefined },
    { id: 'gone', prop: 'value', node: undefined },
  ]);
});

test('keeps neither clicks nor passwords', () => {
  const nodes = [
    node('go', { n_clicks: 2, n_clicks_timestamp: 9, value: 0 }),
    node('pin', { type: 'password', value: 'x' }),
  ];
  expect(valuesOf(nodes)).toEqual({ go: { value: '0' }, pin: { type: '"password"' } });
});
