import type { Endpoint } from '../../../capture/endpoint';
import type { ComponentStep } from '../../../diagnostics/facts';
import type { LabelledPlace, Place } from '../../../diagnostics/places';
import { readLabelledPlace, readPlace } from '../../../protocol/readPlaces';
import { cutAround } from '../../../traces/excerpts';
import { asList, asNumber, asRecord, asText, isRecord } from '../../../utils/json';
import { idText } from '../renderer/ids';
import type { DashId, LayoutPath } from '../renderer/state';
import type { DashCallback } from './callbackList';

/**
 * A line of a callback: its decorator, its `def`, its `return`, one of its ends or `set_props` calls, a line by number,
 * or the one line that `spells` a text, and otherwise its `return`.
 */
export type CallbackPart =
  'declaration' | 'definition' | 'result' | EndName | { line: number; label?: string } | { spells: string };

/** The first end of a callback that has all of these. */
export interface EndName {
  id?: string;
  prop?: string;
  role?: string;
  /** Among the ends of its role. */
  index?: number;
}

/** What the app's source says about an id that is not on the page. */
export interface IdOrigin {
  /** False only if nothing in the source could give a component that id. */
  mayBeBuilt: boolean;
  /** The variable that holds a component with that id. */
  variable?: string;
  places: LabelledPlace[];
}

/** Where a function can end without a `return`. */
export interface Ending {
  line: number;
  /** The value that it makes there, and drops. */
  dropped?: string;
  hasReturn: boolean;
  /** The texts that its `if` and `elif` compare a parameter with, each with its line. */
  compared: { parameter: number; text: string; line: number }[];
}

const LINES_BEFORE = 8;
const LINES_AFTER = 2;

/** The same source, cut to the lines around another of its lines. */
function focusOn(place: Place, line: number): Place {
  const { source } = place;
  if (!source) return { ...place, line };
  const after = line === source.start ? LINES_BEFORE : LINES_AFTER;
  return { ...place, line, source: cutAround(source, line, { before: LINES_BEFORE, after }) };
}

function lineOfEnd(callback: DashCallback, wanted: EndName, ends: Record<string, unknown>): number | undefined {
  for (const [role, refs] of Object.entries({
    Output: callback.outputs,
    Input: callback.inputs,
    State: callback.state ?? [],
  })) {
    const lines = asList(ends[role], asNumber);
    const index = refs.findIndex(({ id, prop }, index) =>
      Object.entries({ id, prop, role, index }).every(([key, value]) => (Reflect.get(wanted, key) ?? value) === value),
    );
    // Ends that come from variables have no line of their own, and would shift the others.
    if (index >= 0) return lines.length === refs.length ? lines[index] : undefined;
  }
  return undefined;
}

function lineThatSpells({ source }: Place, text: string, after = 0): number | undefined {
  const forms = [`"${text}"`, `'${text}'`, `${text}=`];
  const lines = source?.lines.flatMap((line, index) =>
    source.start + index > after && forms.some((form) => line.includes(form)) ? source.start + index : [],
  );
  return lines?.length === 1 ? lines[0] : undefined;
}

/** What only the server knows about the user's code. Without an endpoint, every answer is undefined. */
export function askServer(endpoint: Endpoint | undefined) {
  const ask = async (route: string, body?: object) => endpoint?.json(route, body).catch(() => undefined);
  const details = new WeakMap<DashCallback, Promise<unknown>>();

  const builtIds = new WeakMap<object, Map<string, Promise<unknown>>>();

  async function detailsOf(callback: DashCallback) {
    if (!details.has(callback)) details.set(callback, ask(`callback?index=${callback.index}`));
    const answer = await details.get(callback);
    if (answer === undefined) details.delete(callback);
    return asRecord(answer);
  }

  return {
    ask,
    sourceOf: async (callback: DashCallback) => readPlace((await detailsOf(callback)).place),
    /** `path` leads into the component's props, to the part whose line is wanted. */
    locate: async (lineage: ComponentStep[], path?: LayoutPath) =>
      asList(await ask('locate', { lineage, path }), readLabelledPlace),

    async originOf(id: string): Promise<IdOrigin | undefined> {
      const origin = await ask(`id-origin?${new URLSearchParams({ id })}`);
      if (!isRecord(origin)) return undefined;
      const { mayBeBuilt, variable, places } = origin;
      return {
        mayBeBuilt: mayBeBuilt !== false,
        variable: asText(variable),
        places: asList(places, readLabelledPlace),
      };
    },

    /** The answer holds for as long as `callbacks`, which a reload replaces. */
    async isNeverBuilt(id: DashId, callbacks: object): Promise<boolean> {
      const answers = builtIds.get(callbacks) ?? new Map<string, Promise<unknown>>();
      builtIds.set(callbacks, answers);
      const question = async () =>
        typeof id === 'string'
          ? asRecord(await ask(`id-origin?${new URLSearchParams({ id })}`)).mayBeBuilt
          : ask('builds-id', id);
      if (!answers.has(idText(id))) answers.set(idText(id), question());
      return (await answers.get(idText(id))) === false;
    },
    holderOf: async (callback: DashCallback) => asText((await detailsOf(callback)).holder),

    async endingOf(callback: DashCallback): Promise<Ending | undefined> {
      const { line, dropped, hasReturn, compared } = asRecord((await detailsOf(callback)).ending);
      if (typeof line !== 'number') return undefined;
      const tests = asList(compared, asRecord).map((test) => ({
        parameter: Number(test.parameter),
        text: String(test.text),
        line: Number(test.line),
      }));
      return { line, dropped: asText(dropped), hasReturn: hasReturn === true, compared: tests };
    },

    async placeOfCallback(callback: DashCallback, part: CallbackPart): Promise<LabelledPlace | undefined> {
      const answer = await detailsOf(callback);
      const place = readPlace(answer.place);
      if (!place?.line) return undefined;
      const at = (line: number | undefined, words: string) =>
        line ? { label: `${callback.name} ${words}`, place: focusOn(place, line) } : undefined;
      const declared = at(place.line, 'is declared here');
      const defined = at(asNumber(answer.definition), 'is defined here') ?? declared;
      if (part === 'declaration') return declared;
      if (part === 'definition') return defined;
      const returned = at(asNumber(answer.result), 'returns here') ?? defined;
      if (part === 'result') return returned;
      if ('line' in part) return at(part.line, part.label ?? 'returns here');
      if ('spells' in part)
        return at(lineThatSpells(place, part.spells, asNumber(answer.definition)), 'has it here') ?? returned;
      const set = asList(answer.sets, asRecord).find(({ id }) => id === part.id);
      const end = at(lineOfEnd(callback, part, asRecord(answer.ends)), 'is declared here');
      return end ?? at(asNumber(set?.line), 'sets it here') ?? declared;
    },
  };
}

export type ServerQuestions = ReturnType<typeof askServer>;
