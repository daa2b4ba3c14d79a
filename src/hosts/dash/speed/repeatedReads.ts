import type { Place } from '../../../diagnostics/places';
import { lineTimesOf } from '../../../timing/lineTimes';
import type { TimedRun } from './adviceRule';

const READ = /\b(read_\w+|read_file|open_dataset|load_workbook|load|loadtxt|ExcelFile|execute)\((.*)\)/;

export interface Read {
  name: string;
  place: Place;
  ms: number;
}

/** Returns the lines of a run that read a file or a query without using any variable of their function. */
export function fixedReadsOf({ timing }: TimedRun): Read[] {
  const profile = timing?.profile;
  return (profile ? lineTimesOf(profile) : []).flatMap(({ frame, ownMs }) => {
    const owner = profile?.sources.find((one) => one.function === frame.function && one.place.file === frame.file);
    const source = owner?.place.source;
    const [, name, given] = READ.exec(source?.lines[(frame.line ?? 0) - source.start] ?? '') ?? [];
    if (!owner || !name || !given) return [];
    // The connection may be a local variable. Plain strings and keyword names do not count as variables.
    const names =
      given.replace(/(?<![fF])(["']).*?\1|\b\w+=|\b(con|conn|connection|engine)\b/g, '').match(/\w+/g) ?? [];
    return names.some((one) => owner.variables.includes(one))
      ? []
      : { name, place: { ...owner.place, line: frame.line }, ms: ownMs };
  });
}
