/** Masks a whole value that is about to leave the page. The server's values.py masks variables by the same names. */

import { isRecord } from '../utils/json';
import { NOT_SECRET, SECRET, secrecyOf } from './secretNames';
import { MASK, maskValue, type Secrets } from './secrets';

/** The id counts for the props that hold what was entered or stored, and not for a `reset-password` button's clicks. */
export function secrecyOfProp(id: string, prop: string): number {
  // In a dict id, the word that marks a secret is one of the values.
  const names = /^(value|data)$/.test(prop) ? [prop, ...id.split('"')] : [prop];
  return Math.max(...names.map(secrecyOf));
}

/** Masks the secrets in a value and keeps its shape. `secrecy` is that of the value's name. */
export function withoutSecrets(secrets: Secrets, value: unknown, secrecy = NOT_SECRET): unknown {
  if (typeof value === 'string') return secrecy && value ? MASK : maskValue(secrets, value);
  if (typeof value === 'number') return secrecy === SECRET ? MASK : value;
  if (Array.isArray(value)) return value.map((member) => withoutSecrets(secrets, member, secrecy));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      withoutSecrets(secrets, key),
      withoutSecrets(secrets, member, Math.max(secrecy, secrecyOf(key))),
    ]),
  );
}
