import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitsTemplate } from './addresses';

test('a path fits the template that it was made from, and no longer one', () => {
  const word = fc.stringMatching(/^[a-c.]{1,4}$/);
  fc.assert(
    fc.property(fc.array(fc.tuple(word, fc.boolean()), { minLength: 1, maxLength: 5 }), (parts) => {
      const path = parts.map(([text]) => `/${text}`).join('');
      const template = parts.map(([text, isVariable]) => (isVariable ? '/<name>' : `/${text}`)).join('');
      expect(fitsTemplate(`${path}/`, template)).toBe(true);
      expect(fitsTemplate(path, `${template}/x`)).toBe(false);
    }),
    { seed: 1 },
  );
});
