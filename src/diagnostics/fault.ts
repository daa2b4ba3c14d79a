import type { CallFacts, Facts } from './facts';
import type { Fix } from './fix';
import type { Frame, LabelledPlace, Place } from './places';

export type { Frame, Variable } from './places';

export type Severity = 'error' | 'warning';

export interface Trace {
  type: string;
  message: string;
  /** Innermost first. */
  frames: Frame[];
  omittedFrames?: number;
  notes?: string[];
  cause?: Trace;
  /** `cause` was named as the reason; `context` was being handled when this one was raised. */
  causeKind?: 'cause' | 'context';
  group?: Trace[];
  omittedErrors?: number;
}

export type FaultKind =
  | 'crash'
  | 'callback'
  | 'wiring'
  | 'check'
  | 'request'
  | 'uncaught'
  | 'rejection'
  | 'console'
  | 'report'
  | 'resource'
  | 'build'
  | 'startup'
  | 'server';

export interface FailedRequest {
  method: string;
  url: string;
  status: number;
  body?: string;
  /** Where the server sent the request on to. */
  redirectedTo?: string;
}

export interface CrashedComponent {
  type: string;
  id?: string;
  /** Tells instances apart, and finds the red box. */
  key: string;
  /** React's component stack. */
  stack?: string;
}

/** In plain words. Text in backticks is shown as code. */
export interface Explanation {
  cause: string;
  fix?: Fix;
  /** Shown as it is, in a fixed-width font. */
  listing?: string;
}

/** One thing that went wrong, in the browser or on the server. */
export interface Fault {
  kind: FaultKind;
  origin: 'browser' | 'server';
  severity: Severity;
  trace: Trace;
  /** `request` is the id that the page gave to the call's request. */
  callback?: { id: string; name?: string; request?: string };
  component?: CrashedComponent;
  request?: FailedRequest;
  /** Text that came with the error, shown as it is. */
  detail?: string;
  call?: CallFacts;
  /** The user's code that is involved, apart from the frames; the most telling first. */
  places?: LabelledPlace[];
  facts?: Facts;
  /** The id of the rule that found or explained it. */
  rule?: string;
  explanation?: Explanation;
  /** The app dealt with it: in its error handler, or by logging it and going on. */
  handledBy?: 'on_error' | 'log' | 'boundary';
  /** The thread or task that it ended. */
  ended?: string;
  /** By this name a later account of the same exception `replaces` this one. */
  occurrence?: string;
  replaces?: string[];
  /** The app cannot be drawn at all. */
  fatal?: boolean;
}

export function titleOf({ type, message }: Trace): string {
  const start = message.slice(0, 1000).replace(/\s+/g, ' ').trim().slice(0, 200);
  return type && start ? `${type}: ${start}` : type || start || '(no message)';
}

export function userFrame(trace: Trace): Frame | undefined {
  return trace.frames.find((frame) => !frame.library);
}

export function formatPlace({ file, line }: Place): string {
  return line ? `${file}:${line}` : file;
}

/** The text of a place's own line; empty if its source is not known. */
export function lineTextOf({ source, line = 0 }: Place): string {
  return source?.lines[line - source.start] ?? '';
}

export function namesIn(code: string): Set<string> {
  return new Set(code.match(/[\p{L}\p{N}_]+/gu));
}
