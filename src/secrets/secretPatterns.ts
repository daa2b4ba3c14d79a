/**
 * Finds secrets by how they are written: in a URL, after a name such as `password`, or in the form of a well-known key.
 * The server's masking/patterns.py does the same. secretCases.json tests both.
 */
import { SECRET, SECRET_IF_TEXT, secrecyOf } from './secretNames';
import { MASK } from './secrets';

/** The last form is one line of a private key. */
const KEY_FORMS =
  /\b(?:(?:AKIA|ASIA)[0-9A-Z]{16}|AIza[\w-]{35}|ya29\.[\w-]{20,}|GOCSPX-[\w-]{20,}|sk-(?=[a-z-]*[A-Z\d])[\w-]{20,}|[sr]k_(?:live|test)_\w{10,}|gh[pousr]_\w{30,}|github_pat_\w{30,}|glpat-[\w-]{20,}|xox[abeprs]-[\w-]{10,}|hf_[A-Za-z\d]{30,}|npm_[A-Za-z\d]{30,}|pypi-AgE[\w-]{20,}|dapi[\da-f]{32}|SG\.[\w-]{16,}\.[\w-]{16,}|eyJ[\w-]{8,}\.[\w-]{8,}(?:\.[\w-]+)?)|-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?:[\w+/=\s]|\\[rn])*|^(?=.*[a-z])(?=.*[G-Z])[A-Za-z\d+/]{64}$/g;
/** In each of these, the first group stays and the rest of the match is the secret. */
const POSITIONS = [
  /(:\/\/[^\s:/"[]{0,100}:|:thin:\w+\/)(?!\d+[/?#,;')])[^\s"@]{1,200}(?:@[^\s"@/?,]{0,100}){0,5}(?=@)/gi,
  /((?:pwd|password)%3D)(?:(?!%3B|%26)[^\s&'"])+/gi,
  /([?&](?:key|sig|signature|x-amz-signature)=)[^\s&'"]{16,}/gi,
  /(\bBearer )(?=[\w.~+/=-]{0,200}\d)[\w.~+/=-]{8,}/gi,
  /(--(?:password|token|api-key)(?: |['"], ?['"]))[^\s'"-][^\s'"]*/gi,
  /(\b(?:identified by|with password) ')[^'\n]+/gi,
  /((?:auth ?= ?|auth|\.login)\([^,()\n]{1,80}, ?['"])[^'"\n]+(?=['"]\))/gi,
];
/** A name, the quote that closes it, and the sign that gives it a value. */
const FIELD =
  /(?<![\w-])([\w-]{1,60})(\\?['"]\]?)?(: ?[A-Za-z][\w[\] |]{0,30}= ?(?=['"])| {0,20}(?:[=!]==?|=>?) {0,20}|: {0,20}|(?<=['"]), ?(?=['"]))/g;
const QUOTED = /^([bfru]{0,2}|\{)("{3}|'{3}|\\?['"`])((?:(?!\2)(?:\\.|.))*)/;
const BARE = /^(?:\{[^{}\n]*\}(?=;)|[\w ]+(?=;\w)|(?:(?:Bearer|Basic|Token) )?(?:[^\s;&,'"`]|[&,](?![\w.-]+=|\s))+)/;
const FURTHER_COOKIES = /^(?:; [\w.-]+=[^\s;'"]*)*/;
const PAIR_START = /(?:(?<![\w\])])|getenv|environ\.get|environ\.setdefault)\(['"]$/;
const CLOSED_QUOTES = /"[^"]*"|'[^']*'|`[^`]*`/g;
const PLACEHOLDER = /^$|^(?:Bearer |Basic )?(?:\$?\{[A-Za-z_][^{}]*\}?|\{\d?\}|%s|%\(\w+\)s?|[*•….?]+|\(hidden\)?)$/;
const NO_VALUE = /^(?:None|True|False|null|undefined|true|false|[A-Za-z_.]+[[(]|[[({<].?)$/;
const NUMBER = /^-?[\d.]+%?$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour codes start with this character
const COLOURS = /\x1b\[[\d;]*m/g;
/** A quick test that lets nearly every log line skip the slower patterns. */
const HINT = /@|pass|pw|secret|cred|token|key|auth|pin|cookie|dsn|sig|bearer|login|identified/i;
const LONGEST_VALUE = 20_000;

/** The start and end of the field's value, if that is a secret. */
function secretAfter(field: RegExpExecArray, isCode: boolean): [number, number] | undefined {
  const { input: text, index } = field;
  const [whole, name = '', close = '', spacedSign = ''] = field;
  const [secrecy, sign, start] = [secrecyOf(name), spacedSign.trim(), index + whole.length];
  if (!secrecy || (secrecy === SECRET_IF_TEXT && /^[=!]=/.test(sign))) return undefined;
  const earlier = text.slice(Math.max(0, index - 500), index);
  const before = earlier.slice(earlier.lastIndexOf('\n') + 1);
  if (sign === ',' && !PAIR_START.test(before)) return undefined;
  // The quote or the comment that is still open where the name ends.
  const inside = /['"`#]|\/\//.exec((before + close).replace(CLOSED_QUOTES, ''))?.[0];
  const rest = text.slice(start, start + LONGEST_VALUE);
  const quoted = QUOTED.exec(rest);
  if (quoted) {
    const [{ length }, prefix, quote, value = ''] = quoted;
    const endsText = quote === inside && (isCode || '),]} '.includes(value.charAt(0)));
    const isTrivial = secrecy === SECRET_IF_TEXT && value.length < 4;
    const isDict = prefix === '{' && rest[length + 1] !== '}';
    const end = start + length;
    return endsText || isTrivial || isDict || PLACEHOLDER.test(value) ? undefined : [end - value.length, end];
  }
  const bare = BARE.exec(rest)?.[0] ?? '';
  const value = bare.startsWith('{') ? bare : bare.replace(/(?<![)\]},.])[)\]},.]+$/, '');
  const end = start + value.length;
  const isSetting = spacedSign === '=' && text[end] === ';';
  if (NO_VALUE.test(value) || (PLACEHOLDER.test(value) && (isCode || !value.startsWith('{')))) return undefined;
  if (NUMBER.test(value)) return secrecy === SECRET ? [start, end] : undefined;
  // This recognises prose such as "Unexpected token: else".
  const isProse = sign === ':' && /^(token|pass|auth)$/i.test(name) && !/\d/.test(value);
  if (isProse || (isCode && !inside && !isSetting)) return undefined;
  const further = /cookie/i.test(name) ? FURTHER_COOKIES.exec(rest.slice(value.length))?.[0] : '';
  return [start, end + (further?.length ?? 0)];
}

function maskPlain(given: string, isCode: boolean): string {
  let text = given.replace(KEY_FORMS, MASK);
  if (!HINT.test(text)) return text;
  for (const pattern of POSITIONS) {
    text = text.replace(pattern, (all, kept: string) => (PLACEHOLDER.test(all.slice(kept.length)) ? all : kept + MASK));
  }
  let [masked, done] = ['', 0];
  for (const field of text.matchAll(FIELD)) {
    const span = field.index >= done && secretAfter(field, isCode);
    if (span) [masked, done] = [masked + text.slice(done, span[0]) + MASK, span[1]];
  }
  return masked + text.slice(done);
}

/** In code, `password=word` names a variable, so only literals are masked there. */
export function maskPatterns(text: string, isCode = false): string {
  const plain = text.replace(COLOURS, '');
  const masked = maskPlain(plain, isCode);
  return masked === plain ? text : masked;
}
