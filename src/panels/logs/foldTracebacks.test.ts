import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { LogLine } from '../../store/logBuffer';
import { foldTracebacks } from './foldTracebacks';
import { filterRows, unfold } from './logFilter';

const linesOf = (text: string, more?: Partial<LogLine>): LogLine[] =>
  text.split('\n').map((line) => ({ time: 0, level: 'error', source: 'stderr', text: line, ...more }));
const textsOf = (rows: readonly LogLine[]) => rows.map(({ text }) => text);
const PYTHON = 'Traceback (most recent call last):\n  File "app.py", line 3, in bake\n    rise()\nValueError: flat';

test('interleaved tracebacks with the same text stay apart, and keep their error', () => {
  const [first, second] = [linesOf(PYTHON, { occurrence: 'a' }), linesOf(PYTHON, { occurrence: 'b' })];
  const rows = foldTracebacks(first.flatMap((line, index) => [line, second[index] as LogLine]));
  expect(rows).toMatchObject([
    { text: 'ValueError: flat', occurrence: 'a', folded: first },
    { text: 'ValueError: flat', occurrence: 'b', folded: second },
  ]);
});

test('printed tracebacks are folded, and the prints around them are not', () => {
  const printed = `before\n${PYTHON}\n  after\nError: stale\n    at bake (/app.js:1:2)\nWe meet\n    at noon`;
  const expected = ['before', 'ValueError: flat', '  after', 'Error: stale', 'We meet', '    at noon'];
  expect(textsOf(foldTracebacks(linesOf(printed)))).toEqual(expected);
});

test.each(['chained-3.9', 'chained-3.13', 'grouped-3.13'])('the title of %s is the error that was raised', (name) => {
  const text = readFileSync(`src/traces/samples/${name}.txt`, 'utf8').trimEnd();
  const [row] = foldTracebacks(linesOf(text, { occurrence: 'a' }));
  if (name.startsWith('chained')) expect(row?.text).toBe('ValueError: no price');
  else expect(row?.text).toMatch(/^ExceptionGroup: /);
});

test('a search shows the lines of a folded traceback that match', () => {
  const rows = filterRows(foldTracebacks(linesOf(`other\n${PYTHON}`)), 'debug', 'RISE');
  expect(textsOf(unfold(rows, new Set(), 'RISE'))).toEqual(['ValueError: flat', '    rise()']);
});

test('no line is lost or repeated, whatever the order of the lines', () => {
  const pool = [...linesOf(`${PYTHON}\n\n    at f (a.js:1:1)`), ...linesOf(PYTHON, { occurrence: 'a' })];
  let seed = 7;
  const pick = () => {
    seed = (seed * 48271) % 2147483647;
    return pool[seed % pool.length] as LogLine;
  };
  for (let round = 0; round < 300; round++) {
    const lines = Array.from({ length: 12 }, (_, time) => ({ ...pick(), time }));
    const restored = foldTracebacks(lines).flatMap((row) => row.folded ?? row);
    expect(restored.sort((a, b) => a.time - b.time)).toEqual(lines);
  }
});
