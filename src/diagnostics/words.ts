const LISTED = 12;

/** Lists names as code, as in "`a`, `b` and `c`". */
export function codeList(names: readonly string[]): string {
  const shown = names.slice(0, LISTED).map((name) => `\`${name}\``);
  if (names.length > LISTED) shown.push(`${names.length - LISTED} more`);
  return new Intl.ListFormat('en-GB').format(shown);
}

/** Lists callbacks as "`a` and `b`", or as "`a` (3 times)" if a loop declared them with one function. */
export function nameList(named: readonly { name: string }[]): string {
  const names = [...new Set(named.map(({ name }) => name))];
  return names.length === 1 && named.length > 1 ? `\`${names[0]}\` (${named.length} times)` : codeList(names);
}

/** Puts the right article before a type, as in "a `Div`", "an `Input`" and "an `H1`". */
export function oneOfType(type: unknown): string {
  const soundsLikeVowel = /^([AEIOaeio]|[Uu][lnp]|[FHLMNRSX](\d|[A-Z]|$)|Hr$|Ht|nd)/.test(String(type));
  return `${soundsLikeVowel ? 'an' : 'a'} \`${type}\``;
}

export function capitalised(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}
