import { expect, test } from 'vitest';
import { sampleFault } from '../../diagnostics/sampleFault.test-data';
import { addDiagnostic, createSession, listedDiagnostics } from '../../store/session';
import { resolveRepeatedRequests } from './resolvedRequests';

test('a row is resolved once every GET that failed with it has worked', () => {
  const session = createSession();
  const onAnswer = resolveRepeatedRequests(session);
  function answer(method: string, path: string, status: number) {
    const context = onAnswer(method, new URL(path, 'http://localhost'), status);
    if (status >= 500) context?.onListed?.(addDiagnostic(session, sampleFault('no price')));
    return listedDiagnostics(session)[0]?.isResolved;
  }
  answer('GET', '/quote?a', 500);
  answer('GET', '/quote?b', 500);
  expect(answer('GET', '/quote?c', 200)).toBe(false);
  expect(answer('GET', '/quote?a', 200)).toBe(false);
  expect(answer('POST', '/quote?b', 200)).toBe(false);
  expect(answer('GET', '/quote?b', 404)).toBe(false);
  expect(answer('GET', '/quote?b', 200)).toBe(true);
});
