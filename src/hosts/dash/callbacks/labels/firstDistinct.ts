/**
 * Gives each key the first of its candidate labels that no other key also wants. The fallback is the key itself, so the
 * results always differ.
 */
export function firstDistinct(keys: Iterable<string>, wordingsOf: (key: string) => readonly string[]) {
  const chosen = new Map<string, string>();
  /** Null marks a text that several keys wanted. */
  const holders = new Map<string, string | null>();
  const waiting = [...keys];
  for (const key of waiting) {
    const text = wordingsOf(key).find((wording) => holders.get(wording) !== null) ?? key;
    const rival = holders.get(text);
    holders.set(text, rival === undefined ? key : null);
    chosen.set(key, text);
    if (typeof rival === 'string') waiting.push(rival, key);
  }
  return chosen;
}
