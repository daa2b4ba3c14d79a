import type { Diagnostic, DiagnosticDraft } from '../diagnostics/diagnostic';
import { maskFault } from '../diagnostics/maskedFaults';
import { titleOf } from '../diagnostics/trace';
import { addDiagnostic, reserveOrder, type Session, showError } from '../store/session';
import { traceOfThrown } from '../traces/javascript';

/** Text that an error's message contains, or a pattern that its title matches. */
export type IgnoreRule = string | RegExp;

const NOISE = /ResizeObserver loop/;
const EXTENSION = /^(chrome|moz|safari|safari-web)-extension:|^webkit-masked-url:/;

/** Everything that is captured enters the store through the reporter, which masks it and drops its echoes. */
export interface Reporter {
  ignore: readonly IgnoreRule[];
  add(fault: DiagnosticDraft, order?: number): Diagnostic | undefined;
  /** Lists a value thrown in the browser, and claims it. */
  thrown(
    value: unknown,
    fault: Partial<DiagnosticDraft> & Pick<DiagnosticDraft, 'kind'>,
    order?: number,
  ): Diagnostic | undefined;
  /** Says that this object is accounted for, so that its echoes (console, window) are not listed. */
  claim(value: unknown): void;
  /** Claims an error that will appear again in a later task, as an unhandled rejection. */
  claimForGood(error: Error): void;
  /**
   * Runs `list` unless a source that knows more claims the value in the same task.
   * React and Dash both log an error before they hand it to anything else.
   */
  unlessClaimed(value: unknown, list: (order: number) => void): void;
}

export function createReporter(session: Session): Reporter {
  // A claim lasts until the echoes have had their turn: the same object thrown later is a repeat.
  const claimed = new Set<unknown>();
  let waiting: { value: unknown; list: () => void }[] = [];
  const explained = new WeakSet<object>();
  let scheduled = false;

  function settleSoon() {
    if (scheduled) return;
    scheduled = true;
    setTimeout(() => {
      const echoes = waiting;
      waiting = [];
      for (const { value, list } of echoes) {
        if (!claimed.has(value)) list();
      }
      claimed.clear();
      scheduled = false;
    });
  }

  function isMuted({ trace }: DiagnosticDraft): boolean {
    const title = titleOf(trace);
    if (NOISE.test(title) || EXTENSION.test(trace.frames[0]?.path ?? '')) return true;
    return reporter.ignore.some((rule) =>
      typeof rule === 'string' ? `${title}\n${trace.message}`.includes(rule) : title.search(rule) >= 0,
    );
  }

  const reporter: Reporter = {
    ignore: [],
    add(fault, order) {
      if (isMuted(fault)) return undefined;
      const entry = addDiagnostic(session, maskFault(fault, session.secrets.mask), order);
      if (fault.fatal) showError(session, entry.id);
      return entry;
    },
    thrown(value, fault, order) {
      if (explained.has(value as object)) return undefined;
      reporter.claim(value);
      const trace = fault.trace ?? traceOfThrown(value);
      return reporter.add({ origin: 'browser', severity: 'error', ...fault, trace }, order);
    },
    claimForGood: (error) => explained.add(error),
    claim(value) {
      claimed.add(value);
      settleSoon();
    },
    unlessClaimed(value, list) {
      const order = reserveOrder(session);
      waiting.push({ value, list: () => list(order) });
      settleSoon();
    },
  };
  return reporter;
}
