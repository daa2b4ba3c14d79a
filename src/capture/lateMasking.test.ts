import { expect, test } from 'vitest';
import { sampleFault } from '../diagnostics/sampleFault.test-data';
import { addLogLine, createSession, listedDiagnostics } from '../store/session';
import { startMaskingPatterns } from './lateMasking';
import { createReporter } from './reporter';

test('what was gathered before the patterns loaded is masked, and its repeats share its row', async () => {
  const session = createSession();
  const reporter = createReporter(session);
  const text = 'cannot reach pg://ann:heron@db';
  reporter.add(sampleFault(text));
  addLogLine(session, { time: 0, level: 'info', source: 'browser', text });
  startMaskingPatterns(session);
  reporter.add(sampleFault(text));
  const masked = 'cannot reach pg://ann:••••••@db';
  expect(listedDiagnostics(session)).toMatchObject([
    { count: 2, message: masked, captured: { trace: { message: masked } } },
  ]);
  await expect.poll(() => session.logs.get().lines).toMatchObject([{ text: masked }]);
});
