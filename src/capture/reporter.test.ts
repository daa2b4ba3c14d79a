import { expect, test, vi } from 'vitest';
import { sampleFault } from '../diagnostics/sampleFault.test-data';
import { createSession } from '../store/session';
import { createReporter } from './reporter';

test('a fault that waits for a better account keeps its place in the order', () => {
  vi.useFakeTimers();
  const session = createSession();
  const reporter = createReporter(session);
  reporter.add(sampleFault('first'));
  reporter.unlessClaimed('logged', (turn) => reporter.add(sampleFault('second'), turn));
  reporter.unlessClaimed('echoed', (turn) => reporter.add(sampleFault('echo'), turn));
  reporter.add(sampleFault('third'));
  reporter.claim('echoed');
  vi.runAllTimers();
  vi.useRealTimers();
  expect(session.errors.now().map(({ fault }) => fault.trace.message)).toEqual(['third', 'second', 'first']);
});
