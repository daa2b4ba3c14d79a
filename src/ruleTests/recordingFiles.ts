/** Each example's recording is a file in the folder `recordings` beside it. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bundleOf } from './bundle.ts';
import { type Example, isExampleName } from './examples.ts';
import type { Recording } from './recording.ts';
import { type Replayed, replay } from './replay.ts';

export const recordingPathOf = ({ path, name }: Example) =>
  join(dirname(path), 'recordings', name.replace(/\.\w+$/, '.json'));

/** Covers the example and the files that it may use, such as `assets/` and `pages/`. */
export function digestOf({ path, name }: Example): string {
  const folder = dirname(path);
  const others = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => !isExampleName(file) && !/^recordings|__pycache__|(^|\/)\.|^[^/]*\.(ts|md|json)$/.test(file))
    .filter((file) => statSync(join(folder, file)).isFile());
  const hash = createHash('sha256');
  for (const file of [name, ...others.sort()]) {
    hash.update(`${file}\0${readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n')}\0`);
  }
  return hash.digest('hex').slice(0, 16);
}

export function readRecording(example: Example): Recording | undefined {
  const path = recordingPathOf(example);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/** Gives each error, run and answer a line of its own, so that files are small and a diff shows what has changed. */
function format(value: unknown, indent = ''): string {
  if (indent.length > 1 || typeof value !== 'object' || !value || !Object.keys(value).length)
    return JSON.stringify(value);
  const isList = Array.isArray(value);
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${indent}\t${isList ? '' : `${JSON.stringify(key)}: `}${format(item, `${indent}\t`)}`);
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

export function writeRecording(example: Example, recording: Recording): void {
  const path = recordingPathOf(example);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${format(recording)}\n`);
}

/** Runs the rules on an example's recording, or says why the recording cannot be used. */
export async function replayExample(
  example: Example,
  recording = readRecording(example),
): Promise<Replayed | { stale: string }> {
  if (!recording) return { stale: 'The example has no recording.' };
  if (recording.digest !== digestOf(example)) return { stale: 'The example has changed since it was recorded.' };
  const replayed = await replay(await bundleOf(`${example.host}Rules`), recording);
  const { missing } = replayed;
  return missing.length ? { stale: `The rules now ask for ${missing[0]}, which was not recorded.` } : replayed;
}
