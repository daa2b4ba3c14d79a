import type { Diagnostic, DiagnosticDraft } from '../diagnostics/diagnostic';
import type { Frame } from '../diagnostics/trace';
import { reserveOrder, type Session, showError } from '../store/session';
import type { Reporter } from './reporter';

const MAX_UNPAIRED = 500;

/** The browser's own view of a failure on the server. */
export interface BrowserFailure {
  /** The names under which the server may report it: the request's id, or its method and URL. */
  keys: string[];
  /** What to list if the server says nothing. */
  fallback(): Promise<DiagnosticDraft>;
  fatal?: boolean;
  /** The line that sent the request. */
  caller?: Frame;
  /** It is called with the diagnostic that stands for this failure. */
  onListed?(entry: Diagnostic): void;
}

/** Pairs the server's report of a failure with the browser's, in either order, so that it counts once. */
export interface ServerFaults {
  reported(fault: DiagnosticDraft, match: string | undefined): void;
  seenInBrowser(failure: BrowserFailure): Promise<void>;
}

/** Behind a proxy the browser's URL has a prefix that the server does not see. */
function isSameRequest(key: string, match: string): boolean {
  const [method, target] = match.split(' ');
  return key === match || (!!target?.startsWith('/') && key.startsWith(`${method} `) && key.endsWith(target));
}

const withCaller = (fault: DiagnosticDraft, { caller }: BrowserFailure) =>
  caller ? { ...fault, facts: { ...fault.facts, caller } } : fault;

function takeFirst<T>(items: T[], wanted: (item: T) => boolean): T | undefined {
  const index = items.findIndex(wanted);
  return index < 0 ? undefined : items.splice(index, 1)[0];
}

function remember<T>(items: T[], item: T) {
  if (items.push(item) > MAX_UNPAIRED) items.shift();
}

export function pairServerFaults(session: Session, reporter: Reporter, catchUp: () => Promise<unknown>): ServerFaults {
  const retract = (id: number) => session.dispatch({ type: 'diagnostics/retracted', id });
  const reports: { match: string; entry?: Diagnostic }[] = [];
  const failures: { failure: BrowserFailure; order: number; standIn?: Diagnostic }[] = [];
  const occurrences: { name: string; id: number }[] = [];
  const fits = ({ keys }: BrowserFailure, match: string) => keys.some((key) => isSameRequest(key, match));

  function announce(failure: BrowserFailure, entry: Diagnostic | undefined) {
    if (!entry) return;
    failure.onListed?.(entry);
    if (failure.fatal) showError(session, entry.id);
  }

  /** When the app answered 500 without raising, the body that the browser got says more than the server can. */
  async function settle(failure: BrowserFailure, entry: Diagnostic | undefined) {
    const isBare = entry?.captured.trace.type.startsWith('HTTP ') && !entry.captured.trace.frames.length;
    const better = isBare ? await failure.fallback() : failure.caller && entry?.captured;
    if (entry && better) retract(entry.id);
    announce(failure, better ? reporter.add(withCaller(better, failure), entry?.order) : entry);
  }

  return {
    reported(fault, match) {
      const seen = match ? takeFirst(failures, ({ failure }) => fits(failure, match)) : undefined;
      for (const name of fault.replaces ?? []) {
        const earlier = takeFirst(occurrences, (one) => one.name === name);
        if (earlier) retract(earlier.id);
      }
      const entry = reporter.add(fault, seen?.order);
      if (entry && fault.occurrence) remember(occurrences, { name: fault.occurrence, id: entry.id });
      if (!match) return;
      if (!seen) return remember(reports, { match, entry });
      if (seen.standIn) retract(seen.standIn.id);
      void settle(seen.failure, entry);
    },

    async seenInBrowser(failure) {
      const report = takeFirst(reports, ({ match }) => fits(failure, match));
      if (report) return settle(failure, report.entry);
      const waiting: (typeof failures)[number] = { failure, order: reserveOrder(session) };
      remember(failures, waiting);
      await catchUp();
      const fault = failures.includes(waiting) ? await failure.fallback() : undefined;
      if (!fault || !failures.includes(waiting)) return;
      waiting.standIn = reporter.add(withCaller(fault, failure), waiting.order);
      announce(failure, waiting.standIn);
    },
  };
}
