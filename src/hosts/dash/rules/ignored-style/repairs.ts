/** Asks the browser whether it takes a style, and for one that it does not, which similar one it would. */
import { nearest, respelt } from '../../../../diagnostics/nearest';

export interface Repair {
  key: string;
  value: unknown;
  reason: string;
}

/** What people write for a key, although they are not typos of it. */
const KEY_ALIASES: Record<string, string> = {
  fontcolor: 'color',
  textcolor: 'color',
  bgcolor: 'backgroundColor',
  textsize: 'fontSize',
  fontalign: 'textAlign',
  horizontalalign: 'textAlign',
};
const WORDS =
  'center left right top bottom middle none block inline inline-block flex inline-flex grid row column wrap nowrap hidden visible scroll auto absolute relative fixed sticky bold normal italic underline pointer space-between space-around space-evenly flex-start flex-end transparent white black grey blue green yellow orange purple lightblue lightgrey lightgreen darkblue darkgrey darkgreen'.split(
    ' ',
  );
/** React writes a number for these as it is, but only if the key is in camel case. For all others it adds `px`. */
const UNITLESS =
  /^(z-index|font-weight|line-height|flex-grow|flex-shrink|flex|order|opacity|zoom|scale|column-count|aspect-ratio)$/;

const probe = document.createElement('div').style;
let knownKeys: string[] | undefined;

function camelCaseKeys(): string[] {
  if (knownKeys) return knownKeys;
  knownKeys = [];
  for (const key in probe)
    if (/^[a-z][a-zA-Z]+$/.test(key) && !key.startsWith('webkit') && typeof probe[key] === 'string')
      knownKeys.push(key);
  return knownKeys;
}

const hyphenated = (key: string) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const camelCased = (key: string) => key.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
const takes = (key: string, value: unknown) =>
  [`${value}`, ...(typeof value === 'number' ? [`${value}px`] : [])].some((text) =>
    CSS.supports(hyphenated(key), text),
  );

function repairKey(key: string, value: unknown): Repair | undefined {
  const alias = KEY_ALIASES[key.toLowerCase().replace(/[-_]/g, '')];
  const meant = respelt(key.replace(/:$/, ''), camelCaseKeys()) ?? alias ?? nearest(key, camelCaseKeys());
  const isSameWords = meant?.toLowerCase() === key.toLowerCase().replace(/[-_ ]/g, '');
  const reason = isSameWords ? 'keys must be written in camel case, like `fontSize`' : 'there is no such key';
  return meant && takes(meant, value) ? { key: meant, value, reason } : undefined;
}

function repairValue(key: string, value: string): Repair | undefined {
  const candidates: [string | undefined, string][] = [
    [value.replace(/\s*;\s*$/, ''), 'a value must not end with a semicolon'],
    [value.replace(/\s*!important\s*;?$/, ''), '`!important` only works in a stylesheet'],
    [value.replace(/(\d) +(px|%|r?em|v[hw]|pt)/g, '$1$2'), 'there must be no space before a unit'],
    [value.replace(/(?<=^| )(-?[\d.]*[1-9][\d.]*)(?= |$)/g, '$1px'), 'a length needs a unit'],
    [/^[\da-f]{6}$/i.test(value) ? `#${value}` : undefined, 'a colour in hexadecimal starts with `#`'],
    [
      nearest(
        value,
        WORDS.filter((word) => takes(key, word)),
      ),
      'this value does not exist',
    ],
  ];
  const [repaired, reason] = candidates.find(([one]) => one && one !== value && takes(key, one)) ?? [];
  return reason ? { key, value: repaired, reason } : undefined;
}

/** Undefined for a style that works, and for one that no small change would fix. */
export function repairOf(key: string, value: unknown): Repair | undefined {
  if (/^(-|Webkit|Moz|ms[A-Z]|O[A-Z])/.test(key) || !/^(string|number)$/.test(typeof value) || value === '')
    return undefined;
  if (!(key in probe)) return repairKey(key, value);
  if (typeof value === 'string') return takes(key, value) ? undefined : repairValue(key, value);
  const getsUnit = key.includes('-') && UNITLESS.test(key) && value !== 0 && !CSS.supports(key, `${value}px`);
  return getsUnit
    ? { key: camelCased(key), value, reason: 'with a hyphen in the key, React adds `px` to the number' }
    : undefined;
}
