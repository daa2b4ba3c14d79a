import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type Example, examplesOf } from './examples.ts';
import { problemsWith } from './expectations.ts';
import { recordingPathOf, replayExample } from './recordingFiles.ts';

describe.each(['dash', 'react'] as const)('%s', (host) => {
  for (const [rule, examples] of examplesOf(host)) {
    for (const example of examples) {
      test(`${rule}/${example.name}`, async () => {
        const outcome = await replayExample(example);
        if ('stale' in outcome) {
          const commands = `"npm run record -- ${rule}", or all stale ones with "npm run record -- --stale"`;
          throw new Error(`${outcome.stale} Refresh the recording with ${commands}.`);
        }
        expect(problemsWith(outcome, example)).toEqual([]);
      });
    }
  }

  test('every rule has a look-alike example, which it must not explain', () => {
    const isLookAlike = ({ name }: Example) => /^(correct|unrelated)\./.test(name);
    expect(examplesOf(host).flatMap(([rule, examples]) => (examples.some(isLookAlike) ? [] : rule))).toEqual([]);
  });

  test('every recording has its example', () => {
    const expected = examplesOf(host).flatMap(([, examples]) => examples.map(recordingPathOf));
    const folders = [...new Set(expected.map((path) => dirname(path)))];
    const found = folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
    expect(found.filter((path) => !expected.includes(path))).toEqual([]);
  });
});
