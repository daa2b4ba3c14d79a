/** The log endpoint's events; docs/protocol.md describes them. Nothing from the wire is trusted. */
import type { DiagnosticDraft, DiagnosticKind } from '../diagnostics/diagnostic';
import type { Frame, Trace, Variable } from '../diagnostics/trace';
import { LOG_LEVELS, type LogLine } from '../store/logBuffer';
import { readTiming, type ServerTiming } from '../timing/timing';
import { asList, asNumber, asOneOf, asRecord, asText, isRecord, parseJson } from '../utils/json';
import { readCall, readFacts } from './readFacts';
import { readLabelledPlace, readPlace } from './readPlaces';

export const PROTOCOL_VERSION = 1;
export const TOKEN_HEADER = 'X-Devbar-Token';
export const REQUEST_ID_HEADER = 'X-Devbar-Request';

const MAX_NESTING = 25;
const SERVER_KINDS: DiagnosticKind[] = ['request', 'callback', 'build', 'startup', 'server'];

/** The server's word on a save. */
export interface ReloadNews {
  state: string;
  time: number;
  /** Why it restarts. */
  because?: string;
  /** What it has changed in place, and when it saw the save. */
  updated?: string;
  began?: number;
  /** The save has failed, but the old code runs on. */
  running?: boolean;
}

/** The latest such word, for a page that cannot have it from the stored events. */
export interface Unstored extends ReloadNews {
  fault?: DiagnosticDraft;
}

/** What a coding agent asks the open pages. */
export interface Question {
  id: string;
  tool: string;
  given: Record<string, unknown>;
}

export type ServerEvent = { seq?: number } & (
  | { type: 'hello'; journal: string; after: number; retry: number; problem?: string; restart?: Unstored }
  | { type: 'log'; line: LogLine }
  | { type: 'error'; fault: DiagnosticDraft; time: number; match?: string }
  | { type: 'resolved'; occurrence: string }
  | { type: 'pause'; paused: boolean }
  | { type: 'timing'; timing: ServerTiming }
  | { type: 'dropped'; count: number }
  | { type: 'question'; question: Question }
  | ({ type: 'reload' } & ReloadNews)
  | { type: 'unknown' }
  | { type: 'unreadable' }
);

export function readEvent(text: string): ServerEvent {
  const event = asRecord(parseJson(text));
  const seq = asNumber(event.seq);
  const time = asNumber(event.time) ?? Date.now();
  if (event.v !== PROTOCOL_VERSION) return { type: 'unreadable', seq };
  switch (event.type) {
    case 'hello':
      if (typeof event.journal !== 'string') return { type: 'unreadable', seq };
      return {
        type: 'hello',
        journal: event.journal,
        after: asNumber(event.after) ?? 0,
        retry: asNumber(event.retry) ?? 1000,
        problem: asText(event.problem),
        restart: readUnstored(event.restart),
      };
    case 'log':
      if (typeof event.text !== 'string') return { type: 'unreadable', seq };
      return { type: 'log', seq, line: readLine(event, event.text, time) };
    case 'error':
      if (!isRecord(event.fault) || !isRecord(event.fault.trace)) return { type: 'unreadable', seq };
      return { type: 'error', seq, time, fault: readFault(event.fault), match: asText(event.match) };
    case 'resolved':
      return { type: 'resolved', seq, occurrence: asText(event.occurrence) ?? '' };
    case 'pause':
      return { type: 'pause', seq, paused: event.paused === true };
    case 'timing':
      return { type: 'timing', seq, timing: readTiming(event) };
    case 'dropped':
      return { type: 'dropped', seq, count: asNumber(event.count) ?? 0 };
    case 'question': {
      const question = { id: asText(event.id) ?? '', tool: asText(event.tool) ?? '', given: asRecord(event.given) };
      return { type: 'question', seq, question };
    }
    case 'reload':
      return { type: 'reload', seq, ...readNews(event), time };
    default:
      return { type: 'unknown', seq };
  }
}

function readUnstored(restart: unknown): Unstored | undefined {
  if (!isRecord(restart)) return undefined;
  const fault = isRecord(restart.fault) ? readFault(restart.fault) : undefined;
  return { ...readNews(restart), fault };
}

function readNews({ state, time, because, updated, began, running }: Record<string, unknown>): ReloadNews {
  return {
    state: asText(state) ?? '',
    time: asNumber(time) ?? 0,
    because: asText(because),
    updated: asText(updated),
    began: asNumber(began),
    running: running === true || undefined,
  };
}

function readLine(event: Record<string, unknown>, text: string, time: number): LogLine {
  return {
    time,
    text,
    level: asOneOf(event.level, LOG_LEVELS) ?? 'info',
    source: asText(event.source) ?? 'stdout',
    callback: asText(event.callback),
    callbackId: asText(event.callbackId),
    request: asText(event.request),
    occurrence: asText(event.occurrence),
  };
}

function readFault(fault: Record<string, unknown>): DiagnosticDraft {
  const { callback, request } = fault;
  return {
    kind: asOneOf(fault.kind, SERVER_KINDS) ?? 'request',
    origin: 'server',
    severity: fault.severity === 'warning' ? 'warning' : 'error',
    trace: readTrace(fault.trace, 0),
    detail: asText(fault.detail),
    handledBy: fault.handled === true ? (fault.handler === 'log' ? 'log' : 'on_error') : undefined,
    ended: asText(fault.ended),
    occurrence: asText(fault.occurrence),
    replaces: asList(fault.replaces, asText),
    call: readCall(fault.call),
    places: asList(fault.places, readLabelledPlace),
    facts: readFacts(fault.facts),
    callback: isRecord(callback)
      ? { id: asText(callback.id) ?? '', name: asText(callback.name), request: asText(callback.request) }
      : undefined,
    request: isRecord(request)
      ? {
          method: asText(request.method) ?? 'GET',
          url: asText(request.url) ?? '',
          status: asNumber(request.status) ?? 500,
        }
      : undefined,
  };
}

function readVariable(value: unknown): Variable {
  const variable = asRecord(value);
  return { name: asText(variable.name) ?? '', value: asText(variable.value) ?? '' };
}

function readTrace(value: unknown, depth: number): Trace {
  const trace = asRecord(value);
  const readNested = (nested: unknown) =>
    isRecord(nested) && depth < MAX_NESTING ? readTrace(nested, depth + 1) : undefined;
  return {
    type: asText(trace.type) ?? 'Error',
    message: asText(trace.message) ?? '',
    frames: asList(trace.frames, readFrame),
    omittedFrames: asNumber(trace.omittedFrames),
    notes: asList(trace.notes, asText),
    cause: readNested(trace.cause),
    causeKind: trace.causeKind === 'context' ? 'context' : 'cause',
    group: asList(trace.group, readNested),
    omittedErrors: asNumber(trace.omittedErrors),
  };
}

function readFrame(value: unknown): Frame | undefined {
  const place = readPlace(value);
  const frame = asRecord(value);
  return (
    place && {
      ...place,
      function: asText(frame.function),
      library: asText(frame.library),
      locals: asList(frame.locals, readVariable),
      id: asText(frame.id),
    }
  );
}
