import { expect, test } from 'vitest';
import { type Commit, causeOfCommit } from './commitCause';

const click = { type: 'click', isTrusted: true };

test.each<[string, Partial<Commit>, string | undefined]>([
  ['the first commit of a root', { isFirst: true }, 'load'],
  ['a root that a click creates', { isFirst: true, event: click }, 'user'],
  ['a hot update', { hasNewCode: true }, 'save'],
  ['a restore, although a click starts it', { isRestore: true, event: click }, 'restore'],
  ['a click that a script makes', { event: { ...click, isTrusted: false } }, undefined],
  ["a task of React's scheduler", { event: { type: 'message', isTrusted: true } }, undefined],
])('the cause of %s', (_, commit, cause) => {
  expect(causeOfCommit({ isRestore: false, hasNewCode: false, isFirst: false, ...commit })).toBe(cause);
});
