import { expect, test } from 'vitest';
import { NOT_SECRET, SECRET } from './secretNames';
import { maskPatterns } from './secretPatterns';
import { createSecrets, MASK } from './secrets';
import { secrecyOfProp, withoutSecrets } from './secretValues';

test('masks by name, by form and what was typed, and keeps the shape', () => {
  const secrets = createSecrets(maskPatterns);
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
  expect([secrecyOfProp('api-key', 'value'), secrecyOfProp('reset-password', 'n_clicks')]).toEqual([
    SECRET,
    NOT_SECRET,
  ]);
});

test.each(['api_keys', 'accessKeyId', 'privateKeyPem'])('%s is a secret, as it is on the server', (name) => {
  expect(secrecyOfProp(name, 'value')).toBe(SECRET);
});

test('numbers under everyday names stay, so that a copied test fails as the app did', () => {
  const order = { day_pass: 0, pass_rate: 0.9, token_count: 413, map_pin: 7, token: 2, pass: [31] };
  expect(withoutSecrets(createSecrets(maskPatterns), order)).toEqual(order);
  expect(withoutSecrets(createSecrets(), { token: 'heron', pin: 4471 })).toEqual({ token: MASK, pin: MASK });
});
