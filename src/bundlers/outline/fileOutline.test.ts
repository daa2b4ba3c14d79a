import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineFile } from './fileOutline';

const FORMS = [
  (name: string, body: string) => `function ${name}() {${body}}`,
  (name: string, body: string) => `export const ${name} = () => {${body}};`,
  (name: string, body: string) => `const ${name} = memo(forwardRef(function () {${body}}));`,
];
const BODY = ' const [n, setN] = useState(0); useEffect(() => setN(1), [n]); return <p>{n}</p>; ';

test('each component is found at its line, with its hooks, whatever the line ending', () => {
  const components = fc.array(fc.tuple(fc.constantFrom(...FORMS), fc.nat(3)), { maxLength: 5 });
  fc.assert(
    fc.property(components, fc.constantFrom('\n', '\r\n'), (parts, ending) => {
      const lines = parts.flatMap(([form, gap], index) => [...Array(gap).fill('// é'), form(`Part${index}`, BODY)]);
      const { functions } = outlineFile('a.tsx', '/a.tsx', lines.join(ending));
      expect(functions.map(({ name }) => name)).toEqual(parts.map((_, index) => `Part${index}`));
      for (const { name, line, hooks } of functions) {
        expect(lines[line - 1]).toContain(name);
        expect(hooks).toMatchObject([{ names: ['n', 'setN'] }, { deps: ['n'], sets: ['setN'] }]);
      }
    }),
  );
});

test('a half-written file keeps its text', () => {
  const whole = `import A, { b } from './a';\n${FORMS.map((form, index) => form(`Part${index}`, BODY)).join('\n')}`;
  fc.assert(
    fc.property(fc.nat(whole.length), fc.nat(40), fc.string(), (at, removed, typed) => {
      const text = whole.slice(0, at) + typed + whole.slice(at + removed);
      expect(outlineFile('a.jsx', '/a.jsx', text).text).toBe(text);
    }),
  );
});
