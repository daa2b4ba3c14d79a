import { expect, test, vi } from 'vitest';
import { addDiagnostic, createSession, listedDiagnostics } from '../store/session';
import { createDiagnoser } from './diagnose';
import type { DiagnosticDraft } from './diagnostic';
import { sampleFault } from './sampleFault.test-data';

test('a diagnostic keeps its explanation while its repeat is being diagnosed', async () => {
  const session = createSession();
  const diagnose = createDiagnoser(session, fetch, async (draft) => ({ ...draft, rule: 'effect-loop' }));
  await diagnose(addDiagnostic(session, sampleFault('loop')));
  expect(addDiagnostic(session, sampleFault('loop')).rule).toBe('effect-loop');
  expect(addDiagnostic(session, sampleFault('other')).rule).toBeUndefined();
});

test('an occurrence is diagnosed once, and a late diagnosis does not replace a newer one', async () => {
  const session = createSession();
  const answers: ((rule: string) => void)[] = [];
  const explain = (draft: DiagnosticDraft) =>
    new Promise<DiagnosticDraft>((resolve) => answers.push((rule) => resolve({ ...draft, rule })));
  const diagnose = createDiagnoser(session, fetch, explain);
  const first = addDiagnostic(session, sampleFault('loop'));
  const [older, again, newer] = [first, first, addDiagnostic(session, sampleFault('loop'))].map(diagnose);
  await vi.waitUntil(() => answers.length >= 2);
  answers[1]?.('newer');
  await newer;
  answers[0]?.('older');
  await Promise.all([older, again]);
  expect(answers).toHaveLength(2);
  expect(listedDiagnostics(session)).toMatchObject([{ rule: 'newer', count: 2 }]);
});
