/** Tells from a name whether its value is a secret. The server's masking/names.py does the same. */

export const NOT_SECRET = 0;
/** The name has an everyday meaning too, as `token` and `pass` do, so a number under it is shown. */
export const SECRET_IF_TEXT = 1;
export const SECRET = 2;

// These patterns read a name as lower-case words with spaces between them.
const CERTAIN =
  /pass ?(?:w(?:or)?d|phrase|code)|secrets?\b|credential|\b(?:[a-z]{0,5}pwd|pw|creds|auth$)\b|(?:api|access|private|secret) ?key|(?:\bai|openai|app|aws|account|client|encryption|license|signing) ?key\b|(?:^|\b(?:card|user|login|admin|account|bank|security|new|old) )pin(?: code| number| input)?$/;
const AMBIGUOUS =
  /(?:token|\b(?:db|pg)?pass|\bauth|authori[sz]ation|cookies?|\bdsn)(?: (?:value|str|string|text|input|field|box|store|data|headers?|key|prod|dev|test))*$/;
const ABOUT_A_SECRET =
  /^(?:n|num|is|has|min|max) |^(?:day|week|month|season|annual|ski|bus|boarding|mountain|first|second) pass$| (?:count|length|len|rate|score|strength|attempts|resets|days|label|name|type|file|path|error|button|btn)$/;
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const EVENT_COUNT = /\.n_[a-z_]+$/;

function secrecyOfPart(part: string): number {
  const words = (part.match(WORD) ?? []).join(' ').toLowerCase();
  if (ABOUT_A_SECRET.test(words)) return NOT_SECRET;
  if (CERTAIN.test(words)) return SECRET;
  return AMBIGUOUS.test(words) ? SECRET_IF_TEXT : NOT_SECRET;
}

/** A name may be a path, such as `config['db'].password`. The most secret of its parts decides. */
export function secrecyOf(name: string): number {
  const path = name.slice(0, 200);
  return EVENT_COUNT.test(path) ? NOT_SECRET : Math.max(...path.split(/[.[]/).map(secrecyOfPart));
}
