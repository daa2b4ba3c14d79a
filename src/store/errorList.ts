import type { DiagnosticDraft } from '../diagnostics/diagnostic';
import { userFrame } from '../diagnostics/trace';
import { createBatched, type Source } from '../utils/signal';
import { withoutQuery } from '../utils/withoutQuery';

export const MAX_ERRORS = 1000;

export interface ErrorEntry {
  id: number;
  /** The latest occurrence. */
  fault: DiagnosticDraft;
  count: number;
  /** Where its first occurrence stands among all faults. */
  turn: number;
  lastSeen: number;
  /** The rule that found or explained it, once that is known. */
  rule?: string;
  /** What failed has worked since, so the row stays but does not count. */
  isResolved?: boolean;
}

export interface ErrorListState {
  /** Newest first. A repeat keeps its row in place. */
  entries: ErrorEntry[];
  /** How many rows the oldest end has lost to the limit. */
  dropped: number;
  /** The warnings that are left out because their rule is silenced. */
  silenced: ErrorEntry[];
}

export interface ErrorList extends Source<ErrorListState> {
  /** Holds a place in the order for a fault that has happened, but is listed only when more is known. */
  takeTurn(): number;
  add(fault: DiagnosticDraft, turn?: number): ErrorEntry;
  /** Takes one occurrence back, because a better account of it has arrived. */
  retract(id: number): void;
  remove(unwanted: (entry: ErrorEntry) => boolean): void;
  clear(): void;
  /** Leaves out the warnings of these rules, and brings back those of all others. */
  silence(rules: readonly string[]): void;
  noteRule(id: number, rule: string): void;
  resolve(id: number): void;
  /** Unlike `get`, includes what subscribers have not been told yet. */
  now(): ErrorEntry[];
}

/** Python's default repr holds an address that differs from one run to the next. */
export const withoutAddresses = (text: string) => text.replace(/ at 0x[0-9a-f]+/gi, '');

/** Faults with the same fingerprint are repeats of each other. */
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

export function createErrorList(): ErrorList {
  const entries = new Map<string, ErrorEntry>();
  let nextId = 1;
  let dropped = 0;
  let turns = 0;
  const takeTurn = () => ++turns;
  let silenced: readonly string[] = [];
  const isSilenced = ({ fault, rule = '' }: ErrorEntry) => fault.severity === 'warning' && silenced.includes(rule);
  const now = () => [...entries.values()].filter((entry) => !isSilenced(entry)).sort((a, b) => b.turn - a.turn);
  const state = createBatched(
    () => ({ entries: now(), dropped, silenced: [...entries.values()].filter(isSilenced) }),
    50,
  );

  function remove(unwanted: (entry: ErrorEntry) => boolean) {
    for (const [key, entry] of entries) {
      if (unwanted(entry)) entries.delete(key);
    }
    state.changed();
  }

  function set<Field extends keyof ErrorEntry>(id: number, field: Field, value: ErrorEntry[Field]) {
    for (const [key, entry] of entries) {
      if (entry.id !== id || entry[field] === value) continue;
      entries.set(key, { ...entry, [field]: value });
      state.changed();
    }
  }

  return {
    get: state.get,
    subscribe: state.subscribe,
    now,
    remove,
    takeTurn,
    add(fault, turn = takeTurn()) {
      const key = fingerprint(fault);
      const earlier = entries.get(key) ?? { id: nextId++, count: 0, turn, rule: fault.rule };
      const entry = { ...earlier, fault, count: earlier.count + 1, lastSeen: Date.now(), isResolved: false };
      entries.set(key, entry);
      if (entries.size > MAX_ERRORS) {
        entries.delete(entries.keys().next().value as string);
        dropped++;
      }
      state.changed();
      return entry;
    },
    silence(rules) {
      silenced = rules;
      state.changed();
    },
    noteRule: (id, rule) => set(id, 'rule', rule),
    resolve: (id) => set(id, 'isResolved', true),
    retract(id) {
      for (const [key, entry] of entries) {
        if (entry.id === id) entries.set(key, { ...entry, count: entry.count - 1 });
      }
      remove((entry) => entry.count === 0);
    },
    clear() {
      dropped = 0;
      remove(() => true);
    },
  };
}
