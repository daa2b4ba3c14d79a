/** Writes a style that the user has tried as code for their app. */

export interface TriedStyle {
  property: string;
  value: string;
}

const camelCase = (name: string) =>
  name.startsWith('--') ? name : name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** The style that the element already has is kept, so that the result can replace it in the source. */
export function asStyleProp(language: 'Python' | 'JSX', given: Record<string, unknown>, tried: TriedStyle[]): string {
  const entries = [...Object.entries(given), ...tried.map(({ property, value }) => [property, value] as const)];
  const merged = new Map(
    entries.flatMap(([key, value]) => (/string|number/.test(typeof value) ? [[camelCase(key), value]] : [])),
  );
  const nameOf = (key: string) => (language === 'JSX' && /^\w+$/.test(key) ? key : JSON.stringify(key));
  const fields = [...merged].map(([key, value]) => `${nameOf(key)}: ${JSON.stringify(value)}`).join(', ');
  return language === 'Python' ? `style={${fields}}` : `style={{ ${fields} }}`;
}

export function asCssRule(selector: string, tried: TriedStyle[]): string {
  return `${selector} {\n${tried.map(({ property, value }) => `  ${property}: ${value};\n`).join('')}}\n`;
}
