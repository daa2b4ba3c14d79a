import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stripAnsi, toBasicAnsi } from './ansi';

test('rich colours become the nearest basic one, and other codes go', () => {
  expect(toBasicAnsi('\x1b[1;38;2;250;10;10mhot\x1b[2K\x1b[38;5;21mcold\x1b[92m\x1b[m')).toBe(
    '\x1b[1m\x1b[31mhot\x1b[34mcold\x1b[32m\x1b[0m',
  );
});

test('no text is lost between codes', () => {
  const code = fc.array(fc.nat(255)).map((codes) => `\x1b[${codes.join(';')}m`);
  fc.assert(
    fc.property(fc.array(fc.tuple(code, fc.string())), (parts) => {
      expect(stripAnsi(toBasicAnsi(parts.flat().join('')))).toBe(parts.map(([, text]) => text).join(''));
    }),
  );
});
