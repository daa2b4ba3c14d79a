import type { Diagnostic, DiagnosticDraft } from '../diagnostics/diagnostic';
import type { Frame } from '../diagnostics/trace';
import { reserveOrder, type Session, showError } from '../store/session';
import type { Reporter } from './reporter';

const MAX_UNPAIRED = 500;

/** The browser's own view of a failure on the server. */
export interface Sighting {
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
  sighted(sighting: Sighting): Promise<void>;
}

/** Behind a proxy the browser's URL has a prefix that the server does not see. */
function isSameRequest(key: string, match: string): boolean {
  const [method, target] = match.split(' ');
  return key === match || (!!target?.startsWith('/') && key.startsWith(`${method} `) && key.endsWith(target));
}

const withCaller = (fault: DiagnosticDraft, { caller }: Sighting) =>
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
  const sightings: { sighting: Sighting; order: number; standIn?: Diagnostic }[] = [];
  const occurrences: { name: string; id: number }[] = [];
  const fits = ({ keys }: Sighting, match: string) => keys.some((key) => isSameRequest(key, match));

  function announce(sighting: Sighting, entry: Diagnostic | undefined) {
    if (!entry) return;
    sighting.onListed?.(entry);
    if (sighting.fatal) showError(session, entry.id);
  }

  /** When the app answered 500 without raising, the body that the browser got says more than the server can. */
  async function settle(sighting: Sighting, entry: Diagnostic | undefined) {
    const isBare = entry?.captured.trace.type.startsWith('HTTP ') && !entry.captured.trace.frames.length;
    const better = isBare ? await sighting.fallback() : sighting.caller && entry?.captured;
    if (entry && better) retract(entry.id);
    announce(sighting, better ? reporter.add(withCaller(better, sighting), entry?.order) : entry);
  }

  return {
    reported(fault, match) {
      const seen = match ? takeFirst(sightings, ({ sighting }) => fits(sighting, match)) : undefined;
      for (const name of fault.replaces ?? []) {
        const earlier = takeFirst(occurrences, (one) => one.name === name);
        if (earlier) retract(earlier.id);
      }
      const entry = reporter.add(fault, seen?.order);
      if (entry && fault.occurrence) remember(occurrences, { name: fault.occurrence, id: entry.id });
      if (!match) return;
      if (!seen) return remember(reports, { match, entry });
      if (seen.standIn) retract(seen.standIn.id);
      void settle(seen.sighting, entry);
    },

    async sighted(sighting) {
      const report = takeFirst(reports, ({ match }) => fits(sighting, match));
      if (report) return settle(sighting, report.entry);
      const waiting: (typeof sightings)[number] = { sighting, order: reserveOrder(session) };
      remember(sightings, waiting);
      await catchUp();
      const fault = sightings.includes(waiting) ? await sighting.fallback() : undefined;
      if (!fault || !sightings.includes(waiting)) return;
      waiting.standIn = reporter.add(withCaller(fault, sighting), waiting.order);
      announce(sighting, waiting.standIn);
    },
  };
}
