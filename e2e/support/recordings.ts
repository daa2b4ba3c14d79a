/** Records an example's page, and stores the recording or compares it with the stored one. */
import { dirname } from 'node:path';
import { test } from '@playwright/test';
import { bundleOf } from '../../src/ruleTests/bundle.ts';
import { type Example, examplesOf } from '../../src/ruleTests/examples.ts';
import { problemsWith } from '../../src/ruleTests/expectations.ts';
import type { HostName, Recording, Row } from '../../src/ruleTests/recording.ts';
import { digestOf, readRecording, replayExample, writeRecording } from '../../src/ruleTests/recordingFiles.ts';
import { type BarDriver, expect } from './fixtures.ts';
import { portable } from './portableRecording.ts';

/** `npm run record` sets this to `all` or `stale`. Without it, recordings are only compared. */
const RECORD = process.env.RECORD;

export interface Origin {
  /** The folder that the server serves. */
  folder?: string;
  /** The versions of the server's programs. */
  versions: string;
}

/** All of a host's examples, or with `--stale` only those whose recordings cannot be used. */
export async function examplesToRun(host: HostName): Promise<Example[]> {
  const all = examplesOf(host).flatMap(([, examples]) => examples);
  if (RECORD !== 'stale') return all;
  const outcomes = await Promise.all(all.map((example) => replayExample(example)));
  return all.filter((_, index) => 'stale' in (outcomes[index] ?? {}));
}

async function record({ page }: BarDriver, example: Example, { folder, versions }: Origin): Promise<Recording> {
  const { host, rule, name, path } = example;
  const given = [await bundleOf(`${host}Rules`), host === 'react' ? `/${rule}/${name}` : undefined];
  const script = `(() => { ${await bundleOf('recorder')}\nreturn bundle.record(...${JSON.stringify(given)}); })()`;
  const chromium = page.context().browser()?.version().split('.')[0];
  return {
    digest: digestOf(example),
    madeWith: `${versions}, Chromium ${chromium}`,
    ...portable(await page.evaluate<string>(script), { folder: folder ?? dirname(path), url: page.url() }),
  };
}

const summaryOf = (rows: Row[]) => rows.map(({ title, rule, place }) => `${title} (${rule}, ${place})`).sort();

/** Call it once the bar lists what the example should give. */
export async function expectTrueRecording(bar: BarDriver, example: Example, origin: Origin) {
  let recording: Recording | undefined;
  // The bar may list a mistake before the page has come to rest.
  await expect(async () => {
    await bar.untilCaughtUp();
    recording = await record(bar, example, origin);
    const outcome = await replayExample(example, recording);
    if ('stale' in outcome) throw new Error(`A new recording cannot be replayed. ${outcome.stale}`);
    expect(problemsWith(outcome, example)).toEqual([]);
    expect(summaryOf(outcome.rows), 'the replay lists what the bar lists').toEqual(summaryOf(await bar.errors()));
  }).toPass({ intervals: [200], timeout: 20_000 });
  if (!recording) return;
  if (RECORD) return writeRecording(example, recording);

  const stored = readRecording(example);
  if (recording.hasTimer || (stored && stored.madeWith !== recording.madeWith)) {
    test
      .info()
      .annotations.push({ type: 'not compared', description: 'A timer or other versions change a recording.' });
    return;
  }
  expect(recording, `the stored recording is true; "npm run record -- ${example.rule}" refreshes it`).toEqual(stored);
}
