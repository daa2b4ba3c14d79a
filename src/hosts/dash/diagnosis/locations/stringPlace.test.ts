import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeInString } from './stringPlace';

const declared = (lines: string[]) => ({ file: 'app.py', path: '/app.py', source: { start: 10, lines } });

test('finds each line of a function in its string, however often the line repeats', () => {
  const statements = fc.array(fc.constantFrom('a.b;', 'a.b.c;', 'if (a) {', '}', '  draw();'), { minLength: 1 });
  fc.assert(
    fc.property(statements, fc.nat(), fc.nat(8), (body, pick, indent) => {
      const lines = ['function (a) {', ...body, '} // end'];
      const index = pick % lines.length;
      const python = ['app.clientside_callback("""', ...lines.map((line) => ' '.repeat(indent) + line), '""",'];
      expect(placeInString({ lines, index, column: 3 }, declared(python))).toMatchObject({
        line: 11 + index,
        column: 3 + indent,
      });
    }),
    { seed: 1 },
  );
});

test("allows for an f-string's fields and for escapes", () => {
  const lines = ['(a) => {', 'const limit = 5;', 'a.split(/\\s/);', 'a.b;', '}'];
  const python = ['f"""(a) => {{', 'const limit = {LIMIT};', 'a.split(/\\\\s/);', 'a.b;', '}}""",'];
  expect(placeInString({ lines, index: 3, column: 3 }, declared(python))?.line).toBe(13);
  expect(placeInString({ lines, index: 2, column: 3 }, declared(python))).toBeUndefined();
});

test('gives no place where a line matches by chance, or twice', () => {
  const python = ['app.clientside_callback(SCRIPT,', 'Input("rows", "data"),', 'State("rows", "id"))'];
  expect(placeInString({ lines: ['() =>', 'data', '.sum()'], index: 1, column: 1 }, declared(python))).toBeUndefined();
  expect(placeInString({ lines: ['rows'], index: 0, column: 1 }, declared(python))).toBeUndefined();
});
