import { expect, test, vi } from 'vitest';
import { MAX_LOG_LINES } from './logBuffer';
import { addLogLine, createSession } from './session';

async function filledWith(times: number[]) {
  const session = createSession();
  for (const [index, time] of times.entries())
    addLogLine(session, { time, level: 'info', source: 'stdout', text: `${index}` });
  await vi.waitUntil(() => session.logs.get().lines.length);
  return session.logs.get();
}

test('a line that was overtaken gets its place back, but a clock that is far off moves nothing', async () => {
  const { lines } = await filledWith([9000, 9020, 9010, 9020, 5000]);
  expect(lines.map(({ text }) => text)).toEqual(['0', '2', '1', '3', '4']);
});

test('every line is either kept or counted as dropped', async () => {
  const { lines, dropped } = await filledWith(Array.from({ length: 2 * MAX_LOG_LINES }, () => 0));
  expect(lines.length).toBeLessThanOrEqual(MAX_LOG_LINES);
  expect(lines.length + dropped).toBe(2 * MAX_LOG_LINES);
});
