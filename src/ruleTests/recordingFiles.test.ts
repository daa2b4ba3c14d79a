import { expect, test } from 'vitest';
import { type Example, examplesOf } from './examples.ts';
import { problemsWith } from './expectations.ts';
import type { Recording } from './recording.ts';
import { readRecording, replayExample } from './recordingFiles.ts';

const examples = new Map(examplesOf('dash')).get('blank-argument') ?? [];
const [mistake, fixed] = ['mistake.py', 'fixed.py'].map((name) => examples.find((one) => one.name === name)) as [
  Example,
  Example,
];
const recording = readRecording(mistake) as Recording;

test('a recording of other source is stale', async () => {
  expect(await replayExample(fixed, recording)).toEqual({ stale: expect.stringContaining('has changed') });
});

test('a recording that lacks an answer is stale, even if the rules cope without it', async () => {
  const { callbacks, ...routes } = recording.routes;
  const outcome = await replayExample(mistake, { ...recording, routes });
  expect(outcome).toEqual({ stale: expect.stringContaining("the server's route callbacks") });
});

test.each<Partial<Example>>([
  { rule: 'cycle' },
  { line: 1 },
  { says: ['something else'] },
  { neverSays: ['None'] },
  { relatedLines: [1] },
  { isMistake: false },
])('an example fails if it expects %j', async (expected) => {
  const outcome = await replayExample(mistake);
  expect('rows' in outcome && problemsWith(outcome, { ...mistake, ...expected })).toHaveLength(1);
});
