/** Masks a whole value that is about to leave the page. The server's values.py masks variables by the same names. */
import { MASK, maskValue, type Secrets } from './secrets';
import { isRecord } from './shapes';

const SECRET_NAME =
  /passw(or)?d|passphrase|secret|token(?!s|i[sz])|credential|authoriz|cookie|(?<![a-z])(pwd?|pass|auth|pin|dsn)(?![a-z])|(api|access|private)[_-]?key|(ai|app|aws|client|encryption|license|signing)[_-]?key(?![a-z])/i;
const URL_PASSWORD = /(:\/\/[^\s:/@]{0,100}:)[^\s@/]{1,200}(?=@)/g;

/** The props that hold what was entered or stored. The clicks of a `reset-password` button are no secret. */
export function isSecretProp(id: string, prop: string): boolean {
  return SECRET_NAME.test(prop) || (/^(value|data)$/.test(prop) && SECRET_NAME.test(id));
}

/** Keeps its shape. With `isSecret`, every text and number in it is masked. */
export function withoutSecrets(secrets: Secrets, value: unknown, isSecret = false): unknown {
  if (typeof value === 'string')
    return isSecret && value ? MASK : maskValue(secrets, value).replace(URL_PASSWORD, `$1${MASK}`);
  if (typeof value === 'number') return isSecret ? MASK : value;
  if (Array.isArray(value)) return value.map((member) => withoutSecrets(secrets, member, isSecret));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      withoutSecrets(secrets, key),
      withoutSecrets(secrets, member, isSecret || SECRET_NAME.test(key)),
    ]),
  );
}
