import { parseJson } from '../../utils/json';

const PYTHON_WORDS: Record<string, string> = { True: 'true', False: 'false', None: 'null' };
// An unterminated string is matched too, or each quote in it would start a new search.
const STRINGS_AND_WORDS = /"(?:[^"\\]|\\.)*"?|'((?:[^'\\]|\\.)*)('?)|\b(?:True|False|None)\b/g;

/** Parses JSON or a Python literal. Bare words become text, but text that only starts like a value is refused. */
export function readPropText(typed: string): unknown {
  const text = typed.trim();
  const asJson = text.replace(STRINGS_AND_WORDS, (match, singleQuoted?: string, end?: string) => {
    if (singleQuoted === undefined) return PYTHON_WORDS[match] ?? match;
    return `"${singleQuoted.replace(/\\.|"/g, (part) => ({ '"': '\\"', "\\'": "'" })[part] ?? part)}${end && '"'}`;
  });
  const value = parseJson(asJson);
  if (value !== undefined) return value;
  if (!/^["'[{]/.test(text)) return text;
  throw new Error('That is not a complete value. Check its quotes, commas and brackets.');
}
