import { expect, test } from 'vitest';
import { createSecrets, MASK } from './secrets';
import { isSecretProp, withoutSecrets } from './secretValues';

test('masks by name, by form and what was typed, and keeps the shape', () => {
  const secrets = createSecrets();
  secrets.note('field', 'hunter2');
  const value = { auth: { pins: [12], isOn: true }, url: 'pg://ann:pw@db', hunter2: 'a hunter2 b', passengers: 3 };
  expect(withoutSecrets(secrets, value)).toEqual({
    auth: { pins: [MASK], isOn: true },
    url: `pg://ann:${MASK}@db`,
    [MASK]: `a ${MASK} b`,
    passengers: 3,
  });
});

test("a button's clicks are no secret", () => {
  expect([isSecretProp('api-key', 'value'), isSecretProp('reset-password', 'n_clicks')]).toEqual([true, false]);
});

test.each(['api_keys', 'accessKeyId', 'privateKeyPem'])('%s is a secret, as it is on the server', (name) => {
  expect(isSecretProp(name, 'value')).toBe(true);
});
