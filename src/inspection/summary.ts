/** The sentences at the top of the Inspect panel: why a run happened, what it gave, and what is notable in it. */
import type { RecordedFrame, RecordedOrigin, RunValues } from '../../protocol/values';
import { formatPlace } from '../diagnostics/trace';
import { codeList } from '../diagnostics/words';
import type { DetailedRun } from '../model/callbacks';
import type { Offer } from '../model/capabilities';
import type { Secrets } from '../secrets/secrets';
import { secrecyOfProp, withoutSecrets } from '../secrets/secretValues';
import { formatClock } from '../utils/format';
import { preview } from '../utils/preview';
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

export async function inspectRun(host: Offer, run: DetailedRun, runs: readonly DetailedRun[]): Promise<InspectedRun> {
  const name = host.callbacks?.get().find(({ id }) => id === run.callback)?.name ?? 'callback';
  const position = runs.findIndex(({ id }) => id === run.id);
  const before = runs.findLast(({ callback, end }, index) => index < position && callback === run.callback && end);
  return { run, name, before, values: await host.values?.of(run) };
}

/** Says why a run happened, in words that follow "it ran". */
export function describeCause(run: DetailedRun, secrets: Secrets): string {
  if (run.cause === 'save') return 'after a save';
  if (run.cause === 'replay') return 'because you pressed Run now';
  const [first, ...others] = run.trigger ?? [];
  if (run.cause === 'load') return 'as the page loaded';
  if (!first) return 'as its components appeared on the page';
  if (others.length) return `because ${codeList(run.trigger ?? [])} changed`;
  const [id, prop] = [first.replace(/\.[^.]*$/, ''), first.replace(/.*\./, '')];
  const [old, now] = [run.oldInputs?.[first], run.inputs?.[first]].map((value) => {
    if (value === undefined || preview(value, LONGEST_VALUE).length > LONGEST_VALUE) return undefined;
    return preview(withoutSecrets(secrets, value, secrecyOfProp(id, prop))).replaceAll('`', "'");
  });
  if (now && old === now) return `because \`${first}\` was set to ${now} again`;
  const change = now ? ` ${old && old !== now ? `from ${old} ` : ''}to ${now}` : '';
  const isClick = prop === 'n_clicks' && run.cause === 'user' && run.parent === undefined;
  return `because ${isClick ? 'a click changed ' : ''}\`${first}\`${isClick ? '' : ' changed'}${change}`;
}

function describeOutcome({ run, values }: InspectedRun, showsData: boolean): string | undefined {
  if (run.status === 'failed') return `It failed: ${run.error?.slice(0, 300).replaceAll('`', "'")}`;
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

function notesIn(frames: RecordedFrame[], origins: RecordedOrigin[], showsData: boolean): Sentence[] {
  const notes = [...frames, ...origins.flatMap((origin) => origin.frames)].flatMap(({ place, lines }) =>
    lines.flatMap(({ line, values }) => {
      // An empty round of a loop, and rows that a merge leaves without a match, are often intended.
      const isNotable = !values.some(
        ({ round, unmatchedRows, repeatedKey }) => round || (unmatchedRows && !repeatedKey),
      );
      return notesOf(values, showsData).map((note) => ({
        note,
        text: `${formatPlace({ ...place, line })}: ${note}`,
        isNotable,
      }));
    }),
  );
  const writers = origins.flatMap((origin) => origin.writers ?? []);
  notes.push(
    ...writers.map(({ label, place }) => ({
      note: label,
      text: `${formatPlace(place)} can change \`${label}\` after the import.`,
      isNotable: false,
    })),
  );
  // A statement that spans lines has the same note on several. The last of them follows the note that gives the reason.
  const distinct = notes.filter(
    ({ note, text }, index) =>
      !notes.some((later, at) => at > index && (later.text === text || (later.note === note && at <= index + 2))),
  );
  return distinct.sort((a, b) => Number(b.isNotable) - Number(a.isNotable)).slice(0, MOST_NOTES);
}

/** What is notable about the run's own lines, without those that ran at import. */
export const notesOfRun = ({ values }: InspectedRun) => notesIn(values?.frames ?? [], [], true);

export function notesOfOrigins(
  origins: RecordedOrigin[],
  showsData: boolean,
  frames: RecordedFrame[] = [],
): Sentence[] {
  const unrecorded = origins.flatMap(({ isRecorded, variables }) => (isRecorded ? [] : variables));
  const text = `The import was not recorded, so the lines that made ${codeList(unrecorded)} have no values.`;
  return [...notesIn(frames, origins, showsData), ...(unrecorded.length ? [{ text }] : [])];
}

/** Without `showsData`, the items of lists and columns are left out. */
export function summarise(inspected: InspectedRun, secrets: Secrets, showsData = true): Sentence[] {
  const { run, name, values } = inspected;
  const sentences = (texts: (string | false | undefined)[]) => texts.flatMap((text) => (text ? { text } : []));
  const outcome = describeOutcome(inspected, showsData);
  return [
    {
      text: `\`${name}\` ran at ${formatClock(run.start)}, ${describeCause(run, secrets)}.${outcome ? ` ${outcome}` : ''}`,
      isNotable: run.status === 'failed',
    },
    ...notesOfOrigins(values?.origins ?? [], showsData, values?.frames),
    ...sentences([
      values ? NOT_SHOWN[values.status] : 'The server did not answer, so its lines cannot be shown.',
      values?.isCut && 'The record was cut, since the run produced more values than are kept.',
    ]),
  ];
}
