import { expect, test, vi } from 'vitest';
import type { Rule } from './rule';
import { createChecker, explainWith } from './runner';

const rule = (id: string, more: Partial<Rule<null, null>> = {}): Rule<null, null> => ({
  id,
  title: id,
  explain: () => ({ explanation: { cause: id } }),
  ...more,
});
const broken = rule('broken', {
  explain: () => Promise.reject(new Error('oops')),
  check: () => Promise.reject(new Error('oops')),
});

test('the stated order decides, whichever rule comes first in the list', async () => {
  const rules = [
    rule('last', { isFallback: true }),
    rule('a', { yieldsTo: ['b'] }),
    rule('b'),
    rule('c', { overrides: ['b'] }),
  ];
  for (const order of [rules, rules.toReversed()]) {
    expect(await explainWith(order, null, () => {})).toMatchObject({ rule: 'c', rivals: [] });
  }
  expect(await explainWith([rule('a'), rule('b')], null, () => {})).toMatchObject({ rivals: ['b'] });
});

test('a rule that throws costs only its own finding', async () => {
  const onFailure = vi.fn();
  expect(await explainWith([broken, rule('whole')], null, onFailure)).toMatchObject({ rule: 'whole' });
  const warning = rule('whole', { check: () => [{ message: 'm', explanation: { cause: 'c' } }] });
  expect(await createChecker([broken, warning], onFailure).check(null, async () => {})).toHaveLength(1);
  expect(onFailure.mock.calls.map(([id]) => id)).toEqual(['broken', 'broken']);
});

test('a warning is reported once, until the page is reloaded', async () => {
  const checker = createChecker(
    [rule('a', { check: () => [{ message: 'm', explanation: { cause: 'c' } }] })],
    () => {},
  );
  const count = async () => (await checker.check(null, async () => {})).length;
  expect([await count(), await count()]).toEqual([1, 0]);
  checker.forget();
  expect(await count()).toBe(1);
});
