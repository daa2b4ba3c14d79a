import type { Frame } from '../../diagnostics/places';
import { timeOf } from '../../timing/lineTimes';
import type { Profile } from '../../timing/timing';

export function labelOf({ function: name, library, file, line }: Frame): string {
  return library ? `${name} (${library})` : `${name} ${file}:${line}`;
}

/** A sampled profile in the file format of speedscope. */
export function toSpeedscope(name: string, { frames, stacks }: Profile): string {
  const weights = stacks.map(({ ms }) => ms);
  const endValue = timeOf(stacks);
  const samples = stacks.map((stack) => stack.frames);
  return JSON.stringify({
    $schema: 'https://www.speedscope.app/file-format-schema.json',
    name,
    exporter: 'dash-devbar',
    shared: {
      frames: frames.map((frame) => ({ name: labelOf(frame), file: frame.file || undefined, line: frame.line })),
    },
    profiles: [{ type: 'sampled', name, unit: 'milliseconds', startValue: 0, endValue, samples, weights }],
  });
}
