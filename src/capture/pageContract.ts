import type { Diagnose } from '../diagnostics/diagnose';
import type { Diagnostic, Severity } from '../diagnostics/diagnostic';
import { fixText } from '../diagnostics/fix';
import { formatPlace, titleOf } from '../diagnostics/trace';
import { PANEL_NAMES, type PanelName } from '../store/panelNames';
import { listedDiagnostics, type Session, updateView } from '../store/session';
import type { ListedRun } from '../timing/timing';
import { isError, traceOfThrown } from '../traces/javascript';
import type { Reporter } from './reporter';

export interface ReportOptions {
  /** Default: `error`. */
  severity?: Severity;
  /** More text to show under the message. */
  detail?: string;
}

/** A row of the error list, as plain data. */
export interface ListedError {
  title: string;
  message: string;
  severity: Severity;
  origin: 'browser' | 'server';
  count: number;
  /** `file:line` in the user's code, as the row shows it. Source maps and the server may supply it a moment later. */
  place?: string;
  /** The id of the rule that explains it. Like `cause` and `fix`, it may come a moment later. */
  rule?: string;
  /** In plain words, with code in backticks. */
  cause?: string;
  fix?: string;
}

/** What the Inspect panel shows for one element, as text. */
export interface Inspection {
  /** The sentences at the top, with code in backticks. */
  summary: string;
  /** The callback's lines, then those of its helpers, then those that ran at import. `place` is `file:line`. */
  lines: { place: string; source: string; values: string }[];
}

/** `window.dashDevbar`, for users' own scripts and browser tests. */
export interface PageContract {
  /** The listed errors and warnings, newest first. */
  errors(): ListedError[];
  /** The recent calls of callbacks, newest first. Empty until the bar has loaded, which asking starts. */
  runs(): ListedRun[];
  /** Selects the element that a CSS selector finds, and opens the Inspect panel on it. */
  inspect(selector: string): Promise<Inspection>;
  open(panel?: PanelName): void;
  close(): void;
  report(error: unknown, options?: ReportOptions): void;
}

export function reportFromAuthor(reporter: Reporter, error: unknown, options?: ReportOptions): void {
  const trace = traceOfThrown(error);
  reporter.thrown(error, {
    kind: 'report',
    severity: options?.severity === 'warning' ? 'warning' : 'error',
    detail: options?.detail === undefined ? undefined : String(options.detail),
    trace: isError(error) ? trace : { ...trace, type: '' },
  });
}

/** The parts of the page contract whose code loads with the bar. */
export interface LoadedBar {
  diagnose: Diagnose;
  listRuns(): ListedRun[];
  inspect(selector: string): Promise<Inspection>;
}

function listedErrorOf({
  captured: { trace },
  severity,
  origin,
  count,
  place,
  rule,
  explanation,
}: Diagnostic): ListedError {
  const { cause, listing, fix } = explanation ?? {};
  return {
    title: titleOf(trace),
    message: trace.message,
    severity,
    origin,
    count,
    place: place && formatPlace(place),
    rule,
    cause: listing ? `${cause}\n${listing}` : cause,
    fix: fix && fixText(fix),
  };
}

export function exposePageContract(session: Session, reporter: Reporter, bar: () => LoadedBar | undefined): () => void {
  const contract: PageContract = {
    errors() {
      const listed = listedDiagnostics(session);
      for (const diagnostic of listed) void bar()?.diagnose(diagnostic);
      return listed.map(listedErrorOf);
    },
    runs() {
      if (!bar()) updateView(session, {}); // Any change of the view makes the host load the bar.
      return bar()?.listRuns() ?? [];
    },
    async inspect(selector) {
      updateView(session, {});
      for (;;) {
        const loaded = bar();
        if (loaded) return loaded.inspect(selector);
        await new Promise((resume) => setTimeout(resume, 50));
      }
    },
    open(panel) {
      if (panel !== undefined && !PANEL_NAMES.includes(panel)) {
        throw new TypeError(`dashDevbar.open: there is no panel "${panel}". Use ${PANEL_NAMES.join(', ')}.`);
      }
      updateView(session, panel ? { open: true, panel } : { open: true });
    },
    close: () => updateView(session, { open: false }),
    report: (error, options) => reportFromAuthor(reporter, error, options),
  };
  Object.assign(window, { dashDevbar: contract });
  return () => Reflect.deleteProperty(window, 'dashDevbar');
}
