import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maskPatterns } from './secretPatterns';
import { createSecrets, MASK, maskedJson } from './secrets';

test('a typed password is masked in any text and in JSON, whatever it holds', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 6 }), (typed) => {
      fc.pre(typed.trim() !== '');
      const secrets = createSecrets();
      secrets.note('field', typed);
      expect(secrets.mask(typed)).toBe(MASK);
      expect(JSON.parse(maskedJson(secrets, { word: typed }))).toEqual({ word: MASK });
    }),
  );
});

test('the start of what is being typed does not go on masking other words', () => {
  const secrets = createSecrets();
  for (const typed of ['d', 'da', 'das', 'dash']) secrets.note('field', typed);
  expect(secrets.mask('dash, dashes, "d"')).toBe(`${MASK}, dashes, "d"`);
  secrets.note('field', 'dash1234');
  expect(secrets.mask('dash and dash1234')).toBe(`dash and ${MASK}`);
});

test('keys are known by their form, and names that look like them are not', () => {
  const { mask } = createSecrets(maskPatterns);
  for (const key of [`sk-proj-${'a1'.repeat(20)}`, `ghp_${'x'.repeat(36)}`, `AKIA${'A'.repeat(16)}`]) {
    expect(mask(`use ${key}.`)).toBe(`use ${MASK}.`);
  }
  for (const name of ['sk-learn-model-selection-dropdown', 'task-12345678901234567890abc'])
    expect(mask(name)).toBe(name);
});
