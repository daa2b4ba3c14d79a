import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Finding } from '../../protocol/check';
import { namingFrom } from './findings';
import { annotationOf, textOf } from './printing';

const pieces = fc.constantFrom(
  '::',
  ':',
  '#',
  '##[',
  '##vso[',
  '\n',
  '\r',
  ' ',
  '\x1b[2J',
  '\x1b',
  '\x9b',
  '\u2028',
  '%0A',
  ',',
  'a',
);
const hostile = fc.array(pieces, { maxLength: 12 }).map((parts) => parts.join(''));

const findingWith = (text: string): Finding => ({
  severity: 'error',
  origin: 'server',
  count: 1,
  title: 'Error',
  message: text,
  place: text,
  detail: text,
  fix: text,
});

test("no text of the app's is a command to a runner or a terminal", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(textOf(findingWith(text))).not.toMatch(/^\s*::|##(vso)?\[|[^\P{Cc}\n\t]/mu);
    }),
    { numRuns: 1000 },
  );
});

test('an annotation is one line, with its own three properties', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const annotation = annotationOf({ ...findingWith(text), title: `a${text}` }, { file: `a${text}`, line: 7 });
      expect(annotation).toMatch(/^::error file=[^,:\n]+,line=7,title=[^,:\n]+::.*$/);
    }),
  );
});

test('a place is named from the folder, with the slashes that GitHub wants', () => {
  const place = { file: 'pages\\a.py', path: 'c:\\Shop\\src\\pages\\a.py' };
  expect(namingFrom('C:\\Shop')(place).file).toBe('src/pages/a.py');
  expect(namingFrom('C:\\Sh')(place).file).toBe('c:/Shop/src/pages/a.py');
  expect(namingFrom('C:\\Sh')({ ...place, library: 'pages' }).file).toBe('pages/a.py');
  const script = { file: 'a b.js', path: 'http://127.0.0.1:1/assets/a%20b.js?m=1' };
  expect(namingFrom('/shop', { '/assets/': '/shop/src/assets' })(script).file).toBe('src/assets/a b.js');
});
