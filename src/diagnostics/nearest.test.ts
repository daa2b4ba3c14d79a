import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearest, nearestId } from './nearest';

test('finds typos of spelling, case and separator', () => {
  expect(nearest('oven_temp', ['oven-readout', 'oven-temp'])).toBe('oven-temp');
  expect(nearest('liters', ['litres', 'gallons'])).toBe('litres');
  expect(nearest('classname', ['className', 'children'])).toBe('className');
});

test('gives no hint rather than a wrong one', () => {
  expect(nearest('row-3', ['row-1', 'row-2'])).toBeUndefined();
  expect(nearest('price', ['value', 'title'])).toBeUndefined();
  expect(nearest('a', ['b'])).toBeUndefined();
});

test('a word with one letter dropped leads back to it', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[a-z]{5,12}$/), fc.nat(4), (word, index) => {
      expect(nearest(word.slice(0, index) + word.slice(index + 1), [word, '0123456'])).toBe(word);
    }),
  );
});

test('suggests a near id, but not for one on another page or one of a numbered series', () => {
  expect(nearestId('slaes', ['sales'])).toBe('sales');
  expect(nearestId('page-a-menu', ['page-a-menu', 'page-b-menu'])).toBeUndefined();
  expect(nearestId('graph-2', ['graph-1'])).toBeUndefined();
});
