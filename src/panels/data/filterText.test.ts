import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFilters } from './filterText';

const read = (text: string) => readFilters(0, text).map(({ operator, value }) => `${operator}|${value}`);

test.each([
  [' Quay ', ['matches|Quay']],
  ['R&D', ['matches|R&D']],
  ['>=5 & < 10', ['>=|5', '<|10']],
  ['== "Quay "', ['=|Quay ']],
  ["!= ''", ['!=|']],
  ['Is Missing', ['missing|']],
  ['is not missing', ['present|']],
  ['>', []],
  ['', []],
])('%j is read as %j', (text, expected) => expect(read(text)).toEqual(expected));

test('any plain words are searched for as they are', () => {
  const words = fc.stringMatching(/^[a-z(.*][a-z &(.*]{0,8}[a-z)]$/);
  fc.assert(
    fc.property(words, (text) => void expect(read(text)).toEqual([`matches|${text}`])),
    { seed: 23 },
  );
});
