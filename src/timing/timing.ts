/** The types that describe where the time of a run, or of the app's start, went. */
import type { Explanation } from '../diagnostics/diagnostic';
import type { Place } from '../diagnostics/places';

export type { Profile, ProfiledFunction, ServerTiming, Usage } from '../../protocol/timing';

/** `server` and `network` replace the finer phases when those are not known separately. */
export type Phase =
  'queue' | 'upload' | 'decode' | 'function' | 'encode' | 'server' | 'download' | 'network' | 'render';
export type Phases = Partial<Record<Phase, number>>;

/** A suggestion for making the app faster. It is not an error. */
export interface Advice {
  rule: string;
  message: string;
  /** The most measured time that following the advice would save in one run. */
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
  /** The duration of each known phase, in milliseconds. The server's phases may arrive a moment later. */
  phases: Partial<Record<'queue' | 'decode' | 'function' | 'encode' | 'network' | 'render', number>>;
  /** For a slow run: the innermost line of the user's code that took longest, as `file:line`. */
  slowest?: { place: string; ms: number };
}
