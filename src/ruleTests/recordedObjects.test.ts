import { expect, test } from 'vitest';
import { recordedObject } from './recordedObjects.ts';

class Box {
  classes = ['row', 'wide'];
  constructor(readonly height?: number) {}
  has(name: string) {
    return this.classes.includes(name);
  }
}

const page = {
  Box,
  boxes: [new Box(18), new Box()],
  heightOf: (box: Box) => box.height,
  get foreign(): never {
    throw new Error('It belongs to another origin.');
  },
};

function measure(seen: typeof page) {
  const [first] = seen.boxes as [Box];
  expect(() => seen.foreign).toThrow();
  return [seen.boxes.map((box) => seen.heightOf(box)), first.has('row'), first instanceof seen.Box, Object.keys(first)];
}

function recordAndReplay() {
  const answers = {};
  measure(recordedObject(answers, page, () => {}) as typeof page);
  const missing: string[] = [];
  const replayed = recordedObject(JSON.parse(JSON.stringify(answers)), undefined, (path) => missing.push(path));
  return { replayed: replayed as typeof page, missing };
}

test('a replay answers as the real objects did', () => {
  const { replayed, missing } = recordAndReplay();
  expect(measure(replayed)).toEqual(measure(page));
  expect(missing).toEqual([]);
});

test('a question that was not recorded is named, and gets no answer', () => {
  const { replayed, missing } = recordAndReplay();
  expect(() => replayed.boxes[0]?.has('wide')).toThrow();
  expect(missing).toEqual(['boxes[0].has("wide")']);
});
