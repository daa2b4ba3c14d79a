/** Where the time of a run, or of the app's start, went. All durations are in milliseconds. */
import type { Integer } from './numbers';
import type { Frame, Place } from './places';

export interface ProfiledFunction {
  function: string;
  place: Place;
  /** The function's own variables, as opposed to the module's. */
  variables: string[];
}

export interface ProfiledStack {
  /** Positions in the profile's `frames`, from the outside in. */
  frames: number[];
  ms: number;
}

export interface Profile {
  /** The user's lines, and the library functions that those lines called. */
  frames: Frame[];
  stacks: ProfiledStack[];
  sources: ProfiledFunction[];
  /** The code waited for threads or tasks, whose own lines are not in the profile. */
  waitsForOthers: boolean;
}

/** The phases of one call. A background job has only `function`. */
export interface ServerTiming {
  request: string;
  /** When the request came, by the server's clock. */
  arrived?: number;
  receive?: number;
  decode?: number;
  function: number;
  encode?: number;
  /** This field and the following ones come only with a slow run. */
  profile?: Profile;
  /** @default [] */
  unusedArguments: Integer[];
  hasOrjson?: boolean;
  raisedBytes?: number;
  /** The processor time that the whole process used during the call. */
  cpuMs?: number;
}

export interface Usage {
  time: number;
  bytes?: number;
  /** The processor time since the process began. */
  cpuMs: number;
}

export interface StartTiming {
  /** It is absent unless a reloader started the process, since only then does the bar run before the app. */
  ms?: number;
  profile?: Profile;
}
