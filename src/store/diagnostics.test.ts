import { expect, test } from 'vitest';
import { sampleFault } from '../diagnostics/sampleFault.test-data';
import { MAX_DIAGNOSTICS } from './diagnostics';
import { addDiagnostic, createSession, listedDiagnostics, type Session } from './session';

const rows = (session: Session) => listedDiagnostics(session).map(({ message, count }) => [message, count]);

test('a repeat raises the count and keeps its place', () => {
  const session = createSession();
  for (const message of ['<Pump at 0x7f01>', 'b', '<Pump at 0x7f99>']) addDiagnostic(session, sampleFault(message));
  expect(rows(session)).toEqual([
    ['b', 1],
    ['<Pump at 0x7f99>', 2],
  ]);
});

test('the same message from two callbacks is two rows', () => {
  const session = createSession();
  for (const id of ['a.children', 'b.children']) addDiagnostic(session, sampleFault('x', { callback: { id } }));
  expect(listedDiagnostics(session)).toHaveLength(2);
});

test('past the limit the oldest rows go, and are counted', async () => {
  const session = createSession();
  for (let index = 0; index < MAX_DIAGNOSTICS + 2; index++) addDiagnostic(session, sampleFault(String(index)));
  await new Promise<void>((told) => session.diagnostics.subscribe(told));
  expect(session.diagnostics.get().dropped).toBe(2);
  expect(rows(session).at(-1)).toEqual(['2', 1]);
});

test('an error that happens again after it was removed, retracted or cleared is a new diagnostic', () => {
  const session = createSession();
  const add = () => addDiagnostic(session, sampleFault('x')).id;
  session.dispatch({ type: 'diagnostics/removed', ids: [add()] });
  session.dispatch({ type: 'diagnostics/retracted', id: add() });
  add();
  session.dispatch({ type: 'diagnostics/cleared' });
  expect(add()).toBe(4);
  expect(rows(session)).toEqual([['x', 1]]);
});
