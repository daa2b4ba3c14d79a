/** Masks what was typed into password fields, and what secretPatterns.ts finds. The server has masking/. */
import { secrecyOf } from './secretNames';

export const MASK = '••••••';
/** A password of at least this length does not appear in other text by chance. */
const DISTINCTIVE = 6;
const WORD = 3;
const REMEMBERED = 100;

export type Mask = (text: string) => string;

export interface Secrets {
  /** A field's short values are forgotten as it changes: most are only the start of what is being typed. */
  note(field: string, value: unknown): void;
  mask: Mask;
  /** In Dash the patterns arrive a moment after the first script, which has no room for them. */
  maskPatterns(text: string, isCode?: boolean): string;
}

export function isPasswordField(type: string, props: Record<string, unknown>): boolean {
  return props.type === 'password' || props.mode === 'password' || type.includes('Password');
}

function patternOf(secret: string): string {
  const spellings = new Set([secret, JSON.stringify(secret).slice(1, -1), encodeURIComponent(secret.toWellFormed())]);
  const any = [...spellings].map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  if (secret.length >= DISTINCTIVE) return any;
  return secret.length >= WORD ? `(?<!\\w)(?:${any})(?!\\w)` : `(?<=['"])(?:${any})(?=['"])`;
}

export function createSecrets(maskPatterns: Mask = (text) => text): Secrets {
  const known = new Map<string, string>();
  let typed: RegExp | undefined;
  const secrets: Secrets = {
    maskPatterns,
    note(field, value) {
      const secret = typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, 1000) : '';
      const key = secret.length >= DISTINCTIVE ? `${field}\0${secret}` : field;
      if (!secret.trim() || known.get(key) === secret) return;
      known.delete(field);
      known.set(key, secret);
      if (known.size > REMEMBERED) known.delete(known.keys().next().value as string);
      const longestFirst = [...known.values()].sort((a, b) => b.length - a.length);
      typed = new RegExp(longestFirst.map(patternOf).join('|'), 'gi');
    },
    mask: (text) => secrets.maskPatterns(typed ? text.replace(typed, MASK) : text),
  };
  return secrets;
}

/** Masks a value that may itself be a short secret, which `mask` would recognise only in quotes. */
export function maskValue({ mask }: Secrets, value: string): string {
  return mask(`"${value}"`).slice(1, -1);
}

export function maskedJson(secrets: Secrets, value: unknown): string {
  const masked = (key: string, text: string) => (text && secrecyOf(key) ? MASK : maskValue(secrets, text));
  return JSON.stringify(value, (key, member) => (typeof member === 'string' ? masked(key, member) : member), 2);
}
