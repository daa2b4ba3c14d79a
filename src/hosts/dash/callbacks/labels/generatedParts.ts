const UUID = String.raw`[\da-f]{8}(?:[-_][\da-f]{4}){3}[-_][\da-f]{12}`;
/** Matches eight or more letters and digits. It stops before a UUID, which may be joined to a word. */
const LONG_WORD = String.raw`(?:(?!${UUID})[\da-z]){8,}`;
const CANDIDATE = new RegExp(`${UUID}|${LONG_WORD}`, 'gi');

/** People write `facade01` and `sales2024q1`; only generated text keeps alternating between digits and letters. */
function looksGenerated(word: string): boolean {
  if (/[-_]/.test(word)) return true; // a UUID
  const runs = word.match(/\d+|\D+/g)?.length ?? 0;
  if (/^[\da-f]+$/i.test(word)) return runs >= 3 || (word.length >= 14 && /\d/.test(word));
  return word.length >= 16 && runs >= 6 && !/[a-z]{7}/.test(word);
}

/** Returns each UUID, hash, object address and random token in the text. */
export function generatedParts(text: string): string[] {
  return text.match(CANDIDATE)?.filter(looksGenerated) ?? [];
}

/** `parts` are the generated parts of the text, in order. */
export function replaceParts(text: string, parts: string[], replace: (part: string) => string): string {
  return parts.reduce((replaced, part) => replaced.replace(part, () => replace(part)), text);
}

/** Returns the words that a person wrote around the generated parts. */
export function writtenWords(text: string, parts: string[]): string {
  if (text === parts[0]) return '';
  return replaceParts(text, parts, () => '\0')
    .split('\0')
    .map((piece) => piece.replace(/^[-_:. ]+|[-_:. ]+$/g, ''))
    .filter(Boolean)
    .join('_');
}

/** Returns abbreviations, shortest first. Parts made from a clock or an address differ only at their end. */
export function abbreviations(part: string): string[] {
  return [`#${part.slice(0, 4)}`, `#${part.slice(0, 7)}`, `#…${part.slice(-6)}`];
}
