import { type Diagnostic, type DiagnosticDraft, diagnosticOf, type Listing } from '../diagnostics/diagnostic';
import { userFrame } from '../diagnostics/trace';
import { withoutQuery } from '../utils/withoutQuery';
import { REPLAY_SUFFIX, type RunsState } from './runs';

export const MAX_DIAGNOSTICS = 1000;
const MAX_OCCURRENCES = 10_000;

export interface DiagnosticsState {
  /** In the order of their ids. The list is changed in place, but a diagnostic is always replaced. */
  all: Diagnostic[];
  idsByFingerprint: Record<string, number>;
  /** How many of the oldest were dropped to keep within the limit. */
  dropped: number;
  /** The warnings of these rules are kept, but not listed. */
  silencedRules: readonly string[];
  /** The server names each of its failures. These are the recent names, each with the id of its diagnostic. */
  occurrences: [name: string, id: number][];
  lastId: number;
  lastOrder: number;
}

export type DiagnosticsEvent =
  | { type: 'diagnostics/orderReserved' }
  | { type: 'diagnostics/added'; draft: DiagnosticDraft; fingerprint: string; order: number; time: number }
  /** The latest occurrence is described anew, with the same fingerprint, and needs a new diagnosis. */
  | { type: 'diagnostics/revised'; id: number; draft: DiagnosticDraft }
  | { type: 'diagnostics/diagnosed'; id: number; revision: number; diagnosis: DiagnosticDraft }
  | { type: 'diagnostics/linkedToRun'; id: number; run: Diagnostic['run'] }
  | { type: 'diagnostics/resolved'; id: number }
  /** One occurrence is taken back, because a better report of it has arrived. */
  | { type: 'diagnostics/retracted'; id: number }
  | { type: 'diagnostics/removed'; ids: number[] }
  | { type: 'diagnostics/cleared' }
  | { type: 'diagnostics/silenced'; rules: readonly string[] };

/** Python's default repr holds an address that differs from one run to the next. */
export const withoutAddresses = (text: string) => text.replace(/ at 0x[0-9a-f]+/gi, '');

/** Drafts with the same fingerprint are repeats of each other. */
export function fingerprint({
  origin,
  severity,
  trace,
  callback,
  component,
  request,
  detail,
  handledBy,
}: DiagnosticDraft): string {
  const frame = userFrame(trace);
  const route = request && !callback ? `${request.method} ${withoutQuery(request.url)}` : '';
  const message = withoutAddresses(trace.message);
  const parts = [origin, severity, handledBy, trace.type, message, detail, frame?.file, frame?.line];
  return [...parts, callback?.id, component?.key, route].join('\0');
}

/** The diagnostics that are not silenced, newest first. A repeat does not move its diagnostic. */
export function listedIn({ all, silencedRules }: DiagnosticsState): Diagnostic[] {
  const isListed = ({ severity, rule = '' }: Diagnostic) => severity !== 'warning' || !silencedRules.includes(rule);
  return all.filter(isListed).sort((a, b) => b.order - a.order);
}

/** A diagnostic that has been diagnosed goes on saying the same until its new occurrence is diagnosed too. */
function withCapture(earlier: Diagnostic | undefined, listing: Listing): Diagnostic {
  return earlier?.diagnosedRevision ? { ...earlier, ...listing } : diagnosticOf(listing.captured, listing);
}

function remove(state: DiagnosticsState, isUnwanted: (one: Diagnostic) => boolean) {
  for (const { fingerprint } of state.all.filter(isUnwanted)) delete state.idsByFingerprint[fingerprint];
  state.all = state.all.filter((one) => !isUnwanted(one));
}

function add(state: DiagnosticsState, event: DiagnosticsEvent & { type: 'diagnostics/added' }, runs: RunsState) {
  const { draft, fingerprint, order, time } = event;
  const knownId = state.idsByFingerprint[fingerprint];
  const id = knownId ?? ++state.lastId;
  const index = knownId ? state.all.findLastIndex((one) => one.id === id) : state.all.length;
  const earlier = state.all[index];
  const request = draft.callback?.request?.replace(REPLAY_SUFFIX, '');
  state.idsByFingerprint[fingerprint] = id;
  state.all[index] = withCapture(earlier, {
    id,
    fingerprint,
    captured: draft,
    count: (earlier?.count ?? 0) + 1,
    order: earlier?.order ?? order,
    lastSeen: time,
    run: request ? runs.idsByRequest[request] : earlier?.run,
    isResolved: false,
    revision: (earlier?.revision ?? 0) + 1,
  });
  if (state.all.length > MAX_DIAGNOSTICS) {
    delete state.idsByFingerprint[state.all.shift()?.fingerprint ?? ''];
    state.dropped++;
  }
  // The traceback of a failure that this one replaces leads to this diagnostic too.
  for (const name of [draft.occurrence, ...(draft.replaces ?? [])]) {
    if (name && state.occurrences.push([name, id]) > MAX_OCCURRENCES) state.occurrences.shift();
  }
}

export function reduceDiagnostics(state: DiagnosticsState, event: DiagnosticsEvent, runs: RunsState): void {
  /** Replaces one diagnostic, unless it has been removed meanwhile. */
  function replace(id: number, change: (one: Diagnostic) => Diagnostic) {
    const index = state.all.findLastIndex((one) => one.id === id);
    if (state.all[index]) state.all[index] = change(state.all[index]);
  }

  switch (event.type) {
    case 'diagnostics/orderReserved':
      state.lastOrder++;
      return;
    case 'diagnostics/added':
      return add(state, event, runs);
    case 'diagnostics/revised':
      return replace(event.id, (one) =>
        withCapture(one, { ...one, captured: event.draft, revision: one.revision + 1 }),
      );
    case 'diagnostics/diagnosed':
      // An error may repeat faster than it is diagnosed, so a late diagnosis counts unless a newer one has arrived.
      return replace(event.id, (one) =>
        event.revision > (one.diagnosedRevision ?? 0)
          ? diagnosticOf(event.diagnosis, { ...one, diagnosedRevision: event.revision })
          : one,
      );
    case 'diagnostics/linkedToRun':
      // An occurrence that names its request has its run from that, and may be newer than this event.
      return replace(event.id, (one) => (one.captured.callback?.request ? one : { ...one, run: event.run }));
    case 'diagnostics/resolved':
      return replace(event.id, (one) => ({ ...one, isResolved: true }));
    case 'diagnostics/retracted':
      replace(event.id, (one) => ({ ...one, count: one.count - 1 }));
      return remove(state, ({ count }) => count === 0);
    case 'diagnostics/removed':
      return remove(state, ({ id }) => event.ids.includes(id));
    case 'diagnostics/cleared':
      state.dropped = 0;
      return remove(state, () => true);
    case 'diagnostics/silenced':
      state.silencedRules = event.rules;
  }
}
