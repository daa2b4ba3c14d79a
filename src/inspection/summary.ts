/** The sentences at the top of the Inspect panel: why a run happened, what it gave, and what is notable in it. */
import type { RecordedFrame, RunValues } from '../../protocol/values';
import { formatPlace } from '../diagnostics/trace';
import { codeList } from '../diagnostics/words';
import type { DetailedRun } from '../model/callbacks';
import { formatClock } from '../utils/format';
import { describeSummary, notesOf } from './valueWords';

const MOST_NOTES = 5;
const LONGEST_VALUE = 60;
const LONGEST_RESULT = 100;

const NOT_SHOWN: Record<RunValues['status'], string | undefined> = {
  recorded: undefined,
  unrecorded:
    "Its lines were not recorded. The bar records plain Python functions, but not lambdas, clientside or background callbacks, or a function inside a library's decorator. Older runs, and those from before a restart, are not kept.",
  off: 'Its lines were not recorded, because the setting `values` is off.',
  locked: 'Its values are private, so they are shown only after you type the code from the terminal.',
};

export interface InspectedRun {
  run: DetailedRun;
  name: string;
  /** The run of the same callback before it. */
  before?: DetailedRun;
  /** Absent if the server did not answer. */
  values?: RunValues;
}

export interface Sentence {
  text: string;
  isNotable?: boolean;
}

export const allFrames = (values?: RunValues): RecordedFrame[] => [
  ...(values?.frames ?? []),
  ...(values?.origins.flatMap(({ frames }) => frames) ?? []),
];

function short(value: unknown): string | undefined {
  const text = JSON.stringify(value ?? null);
  return text.length > LONGEST_VALUE ? undefined : text;
}

function describeCause({ run }: InspectedRun): string {
  if (run.cause === 'save') return 'after a save';
  if (run.cause === 'replay') return 'because you pressed Run now';
  const [first, ...others] = run.trigger ?? [];
  if (!first) return 'as the page loaded';
  if (others.length) return `because ${codeList(run.trigger ?? [])} changed`;
  const [old, now] = [run.oldInputs, run.inputs].map((inputs) => inputs?.[first] !== undefined && short(inputs[first]));
  const change = now ? ` ${old && old !== now ? `from ${old} ` : ''}to ${now}` : '';
  return `because \`${first}\` changed${change}`;
}

function describeOutcome({ run, values }: InspectedRun, showsData: boolean): string | undefined {
  if (run.status === 'failed') return `It failed: ${run.error}`;
  if (run.status === 'running') return 'It is still running.';
  if (run.status === 'no-update') return 'It updated nothing.';
  if (run.status === 'superseded') return 'A newer call replaced it, so its result was not used.';
  const returned = values?.frames[0]?.lines.flatMap((line) => line.values).findLast(({ role }) => role === 'returned');
  const outputs = Object.keys(run.outputs ?? {});
  const result = returned && outputs.length === 1 ? describeSummary(returned.value, undefined, showsData) : '';
  const size = returned?.value.kind === 'collection' ? describeSummary(returned.value, undefined, false) : '';
  const shown = result.length > LONGEST_RESULT ? size || `${result.slice(0, LONGEST_RESULT)}…` : result;
  return outputs.length ? `It wrote ${codeList(outputs)}${shown ? `: ${shown}` : ''}.` : undefined;
}

/** Without `showsData`, the items of lists and columns are left out. */
export function summarise(inspected: InspectedRun, showsData = true): Sentence[] {
  const { run, name, values } = inspected;
  const notes = allFrames(values).flatMap(({ place, lines }) =>
    lines.flatMap(({ line, values }) =>
      notesOf(values, showsData).map((note) => `${formatPlace({ ...place, line })}: ${note}`),
    ),
  );
  const unrecorded = values?.origins.flatMap(({ isRecorded, variables }) => (isRecorded ? [] : variables)) ?? [];
  const writers = values?.origins.flatMap((origin) => origin.writers ?? []) ?? [];
  notes.push(...writers.map(({ label, place }) => `${formatPlace(place)} can change \`${label}\` after the import.`));
  const sentences = (texts: (string | false | undefined)[]) => texts.flatMap((text) => (text ? { text } : []));
  return [
    ...sentences([
      `\`${name}\` ran at ${formatClock(run.start)}, ${describeCause(inspected)}.`,
      describeOutcome(inspected, showsData),
    ]),
    ...[...new Set(notes)].slice(0, MOST_NOTES).map((text) => ({ text, isNotable: true })),
    ...sentences([
      values ? NOT_SHOWN[values.status] : 'The server did not answer, so its lines cannot be shown.',
      values?.isCut && 'The record was cut, since the run produced more values than are kept.',
      unrecorded.length > 0 &&
        `The import was not recorded, so the lines that made ${codeList(unrecorded)} have no values.`,
    ]),
  ];
}
