/** Writes JSON data as Python source. Strings are always escaped, so they can never become code. */

const WIDTH = 100;
/** Python's parser gives up at 200 brackets. */
const DEPTH = 50;
const WORDS: Record<string, string> = { null: 'None', true: 'True', false: 'False' };

/** JSON's escapes are Python's too. What an editor would not show is escaped as well. */
export function pythonText(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (hidden) => `\\U${(hidden.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}`,
  );
}

export function pythonLiteral(value: unknown, depth = 0): string {
  if (typeof value === 'string') return pythonText(value);
  if (typeof value !== 'object' || value === null) return WORDS[JSON.stringify(value)] ?? JSON.stringify(value);
  if (depth >= DEPTH) return `__import__("json").loads(${pythonText(JSON.stringify(value))})`;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const members = Array.isArray(value)
    ? value.map((member) => pythonLiteral(member, depth + 1))
    : Object.entries(value).map(([key, member]) => `${pythonText(key)}: ${pythonLiteral(member, depth + 1)}`);
  const inOneLine = `${open}${members.join(', ')}${close}`;
  const indent = '    '.repeat(depth);
  if (indent.length + inOneLine.length <= WIDTH) return inOneLine;
  return `${open}\n${members.map((member) => `${indent}    ${member},\n`).join('')}${indent}${close}`;
}
