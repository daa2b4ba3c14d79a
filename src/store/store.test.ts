import { expect, test, vi } from 'vitest';
import { sampleFault } from '../diagnostics/sampleFault.test-data';
import { REPLAY_SUFFIX } from './runs';
import {
  addDiagnostic,
  addLogLine,
  addNotice,
  createSession,
  listedDiagnostics,
  setConnection,
  showError,
} from './session';
import { createStore, type Store } from './store';

const line = { time: 1, level: 'info', source: 'stdout', text: 'baking' } as const;
const failureOf = (request: string) => sampleFault('no bread', { callback: { id: 'out.children', request } });

function startRun({ dispatch }: Store, id: number) {
  const run = {
    id,
    callback: 'out.children',
    status: 'running',
    start: id,
    cause: 'user',
    request: `page-${id}`,
  } as const;
  dispatch({ type: 'runs/started', run });
}

function busySession() {
  const session = createSession();
  session.secrets.note('password', 'heron-1234');
  setConnection(session, { state: 'connected' });
  startRun(session, 1);
  addLogLine(session, { ...line, text: 'signed in with heron-1234', request: 'page-1' });
  const { id, revision, captured } = addDiagnostic(session, { ...failureOf('page-1'), occurrence: 'first' });
  const explanation = { cause: 'The oven is cold.', fix: { message: 'Heat it.' } };
  const places = [{ label: 'the oven is made here', place: { file: 'app.py', line: 3 } }];
  session.dispatch({
    type: 'diagnostics/diagnosed',
    id,
    revision,
    diagnosis: { ...captured, rule: 'cold', explanation, places },
  });
  showError(session, id);
  addNotice(session, 'Red boxes are off.');
  return session;
}

test.each([
  ['JSON', <T>(value: T): T => JSON.parse(JSON.stringify(value))],
  ['structuredClone', <T>(value: T): T => structuredClone(value)],
])('the state survives %s, and a new store goes on from the copy', (_, copy) => {
  const { state } = busySession();
  const store = createStore(copy(state));
  expect(store.state).toEqual(state);
  expect(store.view.get()).toEqual({ open: true, panel: 'errors', error: 1 });
  expect(addDiagnostic(store, failureOf('page-1'))).toMatchObject({
    id: 1,
    count: 2,
    run: 1,
    rule: 'cold',
    place: { line: 3 },
  });
});

test('the state holds no password', () => {
  expect(JSON.stringify(busySession().state)).not.toContain('heron');
});

test("errors and log lines refer to their run, but those of another tab's call refer to none", () => {
  const session = createSession();
  for (const id of [1, 2]) startRun(session, id);
  for (const request of ['page-1', 'other-1', 'page-2']) addLogLine(session, { ...line, request });
  expect(session.state.logs.lines.map(({ run }) => run)).toEqual([1, undefined, 2]);
  const requests = ['page-1', 'page-2', 'other-1', `page-1${REPLAY_SUFFIX}`];
  expect(requests.map((request) => addDiagnostic(session, failureOf(request)).run)).toEqual([1, 2, undefined, 1]);
});

test('an error without a request is linked to its run by the host', () => {
  const session = createSession();
  for (const draft of [failureOf('other-1'), sampleFault('in the browser')]) {
    session.dispatch({ type: 'diagnostics/linkedToRun', id: addDiagnostic(session, draft).id, run: 7 });
  }
  expect(listedDiagnostics(session).map(({ run }) => run)).toEqual([7, undefined]);
});

test('a flood tells the subscribers of its own part once, and no others', () => {
  vi.useFakeTimers();
  const session = createSession();
  const told: string[] = [];
  for (const part of ['logs', 'diagnostics', 'runs', 'view'] as const) session[part].subscribe(() => told.push(part));
  for (let index = 0; index < 10_000; index++) {
    addLogLine(session, line);
    addDiagnostic(session, sampleFault('again'));
  }
  addNotice(session, 'Red boxes are off.');
  vi.runAllTimers();
  vi.useRealTimers();
  expect(told).toEqual(['logs', 'diagnostics']);
});
