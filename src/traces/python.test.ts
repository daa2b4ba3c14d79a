import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readErrorBody } from './errorBody';
import { parsePythonTraceback } from './python';

/** What that version of Python printed. */
const sample = (name: string) => readFileSync(new URL(`samples/${name}.txt`, import.meta.url), 'utf8');

const CHAINED = {
  type: 'ValueError',
  message: 'no price\nfor spelt',
  causeKind: 'cause',
  cause: {
    type: 'KeyError',
    message: "'spelt'",
    frames: [
      { file: 'shop.py', line: 3, function: 'price', source: { start: 3, lines: ['return {"rye": 3}[name] * 2'] } },
      { line: 6, function: 'chained' },
    ],
  },
};

test.each(['3.9', '3.10', '3.11', '3.12', '3.13'])('reads a chain from Python %s, also with CRLF', (version) => {
  const text = sample(`chained-${version}`);
  expect(parsePythonTraceback(`some earlier output\n${text}`)).toMatchObject(CHAINED);
  expect(parsePythonTraceback(text.replaceAll('\n', '\r\n'))).toMatchObject(CHAINED);
});

test.each(['3.11', '3.12', '3.13'])('reads nested groups and column marks from Python %s', (version) => {
  const trace = parsePythonTraceback(sample(`grouped-${version}`));
  expect(trace).toMatchObject({
    type: 'ExceptionGroup',
    frames: [{ function: 'grouped' }, { function: '<module>' }],
    group: [CHAINED, { message: 'inner (1 sub-exception)', group: [{ type: 'ZeroDivisionError' }] }],
  });
  expect(trace?.group?.[0]?.cause?.frames[0]).toMatchObject({ column: 8, endColumn: 24 });
});

test('no shuffle of a traceback’s lines makes it throw', () => {
  const lines = sample('grouped-3.12').split('\n').concat(sample('chained-3.13').split('\n'));
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...lines), { size: 'large' }), (picked) => {
      const { trace } = readErrorBody({ method: 'GET', url: '/', status: 500, body: picked.join('\n') });
      expect(trace.type).toMatch(/^[\w. <>]+$/);
    }),
  );
});

const read = (body: string) => readErrorBody({ method: 'GET', url: '/api', status: 500, body });

test("reads Werkzeug's page, with the lines around each frame", () => {
  const { trace } = read(sample('werkzeug-3.1'));
  expect(trace).toMatchObject({ type: 'ValueError', cause: { type: 'KeyError' } });
  const { source, line = 0 } = trace.cause?.frames[0] ?? {};
  expect(source?.lines.slice(line - source.start - 1, line - source.start + 1)).toEqual([
    'def price(name):',
    '    return {"rye": 3}[name] * 2',
  ]);
});

test('reads JSON errors, and keeps any other body as text', () => {
  expect(read(JSON.stringify({ traceback: sample('chained-3.9').split(/(?<=\n)/) })).trace).toMatchObject(CHAINED);
  const stack = 'RangeError: too many\n    at bake (/srv/oven.js:4:9)';
  expect(read(JSON.stringify({ error: { message: 'too many', stack } })).trace).toMatchObject({
    type: 'RangeError',
    frames: [{ function: 'bake', line: 4 }],
  });
  expect(read('{"detail":"no flour"}')).toMatchObject({
    trace: { message: 'no flour' },
    request: { body: '{"detail":"no flour"}' },
  });
  expect(read('Bad gateway')).toMatchObject({ trace: { message: 'GET /api' }, request: { body: 'Bad gateway' } });
});

test('padding at the ends of lines, and old line ends, change nothing', () => {
  const text = readFileSync(new URL('samples/chained-3.13.txt', import.meta.url), 'utf8');
  for (const end of ['  \n', '\r'])
    expect(parsePythonTraceback(text.replaceAll('\n', end))).toEqual(parsePythonTraceback(text));
});
