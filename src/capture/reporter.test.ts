import { expect, test, vi } from 'vitest';
import { sampleFault } from '../diagnostics/sampleFault.test-data';
import { createSession, listedDiagnostics } from '../store/session';
import { createReporter } from './reporter';

test('a fault that waits for a better account keeps its place in the order', () => {
  vi.useFakeTimers();
  const session = createSession();
  const reporter = createReporter(session);
  reporter.add(sampleFault('first'));
  reporter.unlessClaimed('logged', (order) => reporter.add(sampleFault('second'), order));
  reporter.unlessClaimed('echoed', (order) => reporter.add(sampleFault('echo'), order));
  reporter.add(sampleFault('third'));
  reporter.claim('echoed');
  vi.runAllTimers();
  vi.useRealTimers();
  expect(listedDiagnostics(session).map(({ message }) => message)).toEqual(['third', 'second', 'first']);
});
