import fc from 'fast-check';
import { expect, test } from 'vitest';
import { preview } from './preview';

test('a small value reads as its JSON', () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3 }), (value) => {
      expect(JSON.stringify(JSON.parse(preview(value, 1e6)))).toBe(JSON.stringify(value));
    }),
  );
});

test('a circular value and a throwing getter end quietly', () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(preview(loop, 5)).toBe('[[[[[…');
  const trap = Object.defineProperty({}, 'x', { enumerable: true, get: () => JSON.parse('') });
  expect(preview(trap)).toContain('(unreadable)');
});
