import { expect, test } from 'vitest';
import { asCssRule, asStyleProp } from './styleCode';

const TRIED = [
  { property: 'margin-top', value: '8px' },
  { property: '--gap', value: '"a"' },
];

test('a tried style joins the given one, in the language of the app', () => {
  const given = { 'margin-top': 0, width: 300 };
  expect(asStyleProp('Python', given, TRIED)).toBe('style={"marginTop": "8px", "width": 300, "--gap": "\\"a\\""}');
  expect(asStyleProp('JSX', given, TRIED)).toBe('style={{ marginTop: "8px", width: 300, "--gap": "\\"a\\"" }}');
  expect(asCssRule('#total', TRIED)).toBe('#total {\n  margin-top: 8px;\n  --gap: "a";\n}\n');
});
