import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { maskPlace } from '../diagnostics/maskedFaults';
import CASES from './secretCases.json';
import { NOT_SECRET, SECRET, SECRET_IF_TEXT, secrecyOf } from './secretNames';
import { maskPatterns } from './secretPatterns';
import { MASK } from './secrets';

describe.each(['text', 'code'] as const)('in %s', (kind) => {
  test.each(CASES[kind])('%s', (marked) => {
    const expected = marked.replace(/«.*?»/g, MASK);
    expect(maskPatterns(marked.replace(/[«»]/g, ''), kind === 'code')).toBe(expected);
    // The page masks again what the server has masked.
    expect(maskPatterns(expected, kind === 'code')).toBe(expected);
  });
});

test.each([
  ['all', SECRET],
  ['text', SECRET_IF_TEXT],
  ['none', NOT_SECRET],
] as const)('names of the kind "%s"', (kind, secrecy) => {
  expect(CASES.names[kind].filter((name) => secrecyOf(name) !== secrecy)).toEqual([]);
});

test('a quoted password is masked whatever it holds', () => {
  fc.assert(
    fc.property(fc.string(), (rest) => {
      expect(maskPatterns(JSON.stringify({ password: `a${rest}`, port: 1 }))).toBe(`{"password":"${MASK}","port":1}`);
    }),
  );
});

test("a terminal's colours do not hide a password, and stay on other lines", () => {
  expect(maskPatterns("password: \x1b[32m'heron'\x1b[39m")).toBe(`password: '${MASK}'`);
  expect(maskPatterns('\x1b[32mready\x1b[39m')).toBe('\x1b[32mready\x1b[39m');
});

test('the marked columns stay on the same code', () => {
  const line = 'open({ password: "a long password" }, rows.size)';
  const column = line.indexOf('rows') + 1;
  const place = { file: 'a.js', line: 1, column, endColumn: column + 4, source: { start: 1, lines: [line] } };
  const masked = maskPlace(place, maskPatterns);
  expect(masked.source.lines[0]?.slice(masked.column - 1, masked.endColumn - 1)).toBe('rows');
});
