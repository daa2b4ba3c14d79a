/** An error on the server, as the log carries it. */
import type { CallFacts, ServerFacts } from './facts';
import type { Frame, LabelledPlace } from './places';

export type Severity = 'error' | 'warning';

/** `server` is an error outside any request. */
export type ServerFaultKind = 'request' | 'callback' | 'build' | 'startup' | 'server';

export interface Trace {
  /** @default "Error" */
  type: string;
  /** @default "" */
  message: string;
  /** The innermost frame comes first. */
  frames: Frame[];
  omittedFrames?: number;
  notes?: string[];
  cause?: Trace;
  /** With `cause`, the other error was named as the reason. With `context`, it was being handled at the time. */
  causeKind?: 'cause' | 'context';
  group?: Trace[];
  omittedErrors?: number;
}

export interface FailedCallback {
  id: string;
  name?: string;
  /** The id that the page gave to the call's request. */
  request?: string;
}

export interface RequestSummary {
  /** @default "GET" */
  method: string;
  url: string;
  /** @default 500 */
  status: number;
}

/** The part of a fault that only the app's framework can supply. */
export interface Investigation {
  call?: CallFacts;
  facts?: ServerFacts;
}

/** How an error came to be recorded. */
export interface FaultContext {
  /** @default "request" */
  kind: ServerFaultKind;
  /** A fault without a severity is an error. */
  severity?: Severity;
  request?: RequestSummary;
  /** The app dealt with the error: in its error handler, or else as `handler` says. */
  handled?: boolean;
  handler?: 'log';
  /** The thread or task that the error ended. */
  ended?: string;
  /** A name for this one failure. */
  occurrence?: string;
  /** The occurrences of earlier faults that describe the same exception. */
  replaces?: string[];
}

export interface ServerFault extends FaultContext, Investigation {
  trace: Trace;
  callback?: FailedCallback;
  /** Text that came with the error, which is shown as it is. */
  detail?: string;
  /** The user's code that is involved, apart from the frames. */
  places?: LabelledPlace[];
}
