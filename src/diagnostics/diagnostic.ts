import type { CallFacts, Facts } from './facts';
import type { Fix } from './fix';
import type { LabelledPlace, Place } from './places';
import { type Trace, userFrame } from './trace';

export type Severity = 'error' | 'warning';

export type DiagnosticKind =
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

/** Where a value in the failing expression came from. Text in backticks is shown as code. */
export interface Trail {
  /** What it is. */
  value: string;
  /** The assignments and calls on the way, latest first. */
  steps: Place[];
  /** The argument, and the prop that gave it. */
  source: string;
  /** Of the callback that set that prop. */
  setAt?: Place;
}

/** A diagnostic that the store has not listed yet. Capture, the server and the rules make these, and a diagnosis completes one. */
export interface DiagnosticDraft {
  kind: DiagnosticKind;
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
  /** The props that its callback updates. */
  outputs?: string[];
  trails?: Trail[];
  /** The other rules that recognise it too, and for which no order is stated. */
  rivals?: string[];
  /** Whether its first place is more to blame than any frame. */
  placesLead?: boolean;
}

export function leadsWithPlaces({ placesLead, trace }: DiagnosticDraft): boolean {
  return placesLead || !userFrame(trace);
}

export function mainPlace(draft: DiagnosticDraft): Place | undefined {
  return leadsWithPlaces(draft) ? draft.places?.[0]?.place : userFrame(draft.trace);
}
