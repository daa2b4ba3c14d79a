/** The recorded values of a run as one list, for the rules that follow a value from line to line. */
import type { LineValue, RecordedFrame, RunValues } from '../../../../../protocol/values';
import type { LabelledPlace } from '../../../../diagnostics/places';

const LINES_BEFORE = 4;
const LINES_AFTER = 2;

export interface Step extends LineValue {
  frame: RecordedFrame;
  line: number;
  /** It ran when its module was imported. */
  isAtImport: boolean;
}

/** A helper's steps come before those of the line that called it, because that line uses the helper's result. */
function stepsOfCall([frame, ...later]: RecordedFrame[], isAtImport: boolean): Step[] {
  if (!frame) return [];
  const end = later.findIndex(({ depth }) => depth <= frame.depth);
  const inner = end < 0 ? later : later.slice(0, end);
  return frame.lines.flatMap(({ line, values }) => [
    ...inner.flatMap(({ depth, callLine }, index) =>
      depth === frame.depth + 1 && callLine === line ? stepsOfCall(inner.slice(index), isAtImport) : [],
    ),
    ...values.map((value) => ({ ...value, frame, line, isAtImport })),
  ]);
}

/** The lines that made the module-level values come first. */
export function stepsOf(values: RunValues | undefined): Step[] {
  if (!values) return [];
  const atImport = values.origins.toReversed().flatMap(({ frames }) => stepsOfCall(frames, true));
  return [...atImport, ...stepsOfCall(values.frames, false)];
}

/** Whether an `if` tests a variable that one of these steps has set. The code then expects such a value. */
export function isCheckedByIf(steps: Step[], all: Step[]): boolean {
  const frames = [...new Set(all.map(({ frame }) => frame))];
  return steps.some(({ role, label, frame, line }) => {
    if (role !== 'assigned' && role !== 'argument') return false;
    // Any function may test a module-level variable.
    const lines = frame.function ? frame.lines.filter((one) => one.line >= line) : frames.flatMap((one) => one.lines);
    return lines.some(({ tested }) => tested?.includes(label));
  });
}

export function placeOfStep({ frame, line }: Step, label: string): LabelledPlace {
  const position = frame.lines.findIndex((one) => one.line === line);
  // The recorded lines of a module can have gaps, and an excerpt must have none.
  const near = frame.lines.filter(
    (one, index) =>
      one.line - line === index - position && one.line >= line - LINES_BEFORE && one.line <= line + LINES_AFTER,
  );
  const source = { start: near[0]?.line ?? line, lines: near.map((one) => one.source) };
  return { label, place: { ...frame.place, line, source } };
}
