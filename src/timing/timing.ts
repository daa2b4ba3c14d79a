/** Where the time of a run, or of the app's start, went. */
import type { Explanation } from '../diagnostics/diagnostic';
import type { Frame, Place } from '../diagnostics/places';
import { readPlace } from '../protocol/readPlaces';
import { asList, asNumber, asRecord, asText, isRecord } from '../utils/json';

/** `server` and `network` stand for those around them that are not known apart. */
export type Phase =
  'queue' | 'upload' | 'decode' | 'function' | 'encode' | 'server' | 'download' | 'network' | 'render';
export type Phases = Partial<Record<Phase, number>>;

export interface ProfiledFunction {
  function: string;
  place: Place;
  /** Its own, as against the module's. */
  variables: string[];
}

export interface Profile {
  /** The user's lines, and the library functions that those have called. */
  frames: Frame[];
  /** Each lists positions in `frames`, from the outside in. */
  stacks: { frames: number[]; ms: number }[];
  sources: ProfiledFunction[];
  /** It waited for threads or tasks, whose own lines are not in it. */
  waitsForOthers: boolean;
}

/** In milliseconds. A background job has only `function`. */
export interface ServerTiming {
  request: string;
  /** When the request came, by the server's clock. */
  arrived?: number;
  receive?: number;
  decode?: number;
  function: number;
  encode?: number;
  /** The rest comes only with a slow run. */
  profile?: Profile;
  unusedArguments: number[];
  hasOrjson?: boolean;
  raisedBytes?: number;
  /** The processor time of the whole process meanwhile. */
  cpuMs?: number;
}

export interface Usage {
  time: number;
  bytes?: number;
  /** Since the process began. */
  cpuMs: number;
}

/** A way to make the app faster. It is no error. */
export interface Advice {
  rule: string;
  message: string;
  /** The measured time that it would take off one run, at most. */
  savingMs: number;
  explanation: Explanation;
  callback: string;
  place?: Place;
}

/** A call of a callback, as plain data. */
export interface ListedRun {
  /** The function's name. */
  callback: string;
  status: 'running' | 'done' | 'no-update' | 'failed' | 'superseded';
  /** In milliseconds, where known. The server's may come a moment later. */
  phases: Partial<Record<'queue' | 'decode' | 'function' | 'encode' | 'network' | 'render', number>>;
  /** Of a slow run: the innermost line of the user's that took longest, as `file:line`. */
  slowest?: { place: string; ms: number };
}

export function readProfile(value: unknown): Profile | undefined {
  if (!isRecord(value)) return undefined;
  return {
    frames: asList(value.frames, asRecord).map((frame) => ({
      ...(readPlace(frame) ?? { file: '' }),
      function: asText(frame.function),
      library: asText(frame.library),
    })),
    stacks: asList(value.stacks, asRecord).map(({ frames, ms }) => ({
      frames: asList(frames, asNumber),
      ms: asNumber(ms) ?? 0,
    })),
    sources: asList(value.sources, asRecord).flatMap((source) => {
      const place = readPlace(source.place);
      return place
        ? { function: asText(source.function) ?? '', place, variables: asList(source.variables, asText) }
        : [];
    }),
    waitsForOthers: value.waitsForOthers === true,
  };
}

export function readTiming(timing: Record<string, unknown>): ServerTiming {
  return {
    request: asText(timing.request) ?? '',
    arrived: asNumber(timing.arrived),
    receive: asNumber(timing.receive),
    decode: asNumber(timing.decode),
    function: asNumber(timing.function) ?? 0,
    encode: asNumber(timing.encode),
    profile: readProfile(timing.profile),
    unusedArguments: asList(timing.unusedArguments, asNumber),
    hasOrjson: timing.hasOrjson === true,
    raisedBytes: asNumber(timing.raisedBytes),
    cpuMs: asNumber(timing.cpuMs),
  };
}
