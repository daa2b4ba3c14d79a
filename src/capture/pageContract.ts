import type { Severity } from '../diagnostics/diagnostic';
import { mainPlace } from '../diagnostics/diagnostic';
import { fixText } from '../diagnostics/fix';
import { formatPlace, titleOf } from '../diagnostics/trace';
import { PANEL_NAMES, type PanelName } from '../store/panelNames';
import type { Session } from '../store/session';
import type { ListedRun } from '../timing/timing';
import { isError, traceOfThrown } from '../traces/javascript';
import { update } from '../utils/signal';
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

/** `window.dashDevbar`, for users' own scripts and browser tests. */
export interface PageContract {
  /** The listed errors and warnings, newest first. */
  errors(): ListedError[];
  /** The recent calls of callbacks, newest first. Empty until the bar has loaded, which asking starts. */
  runs(): ListedRun[];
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

export function exposePageContract(session: Session, reporter: Reporter): () => void {
  const contract: PageContract = {
    errors: () =>
      session.errors.now().map(({ fault, count }) => {
        const { trace, severity, origin } = fault;
        const insight = session.knownInsight?.(fault) ?? fault;
        const frame = mainPlace(insight);
        const { cause, listing, fix } = insight.explanation ?? {};
        const explained = {
          rule: insight.rule,
          cause: listing ? `${cause}\n${listing}` : cause,
          fix: fix && fixText(fix),
        };
        const place = frame && formatPlace(frame);
        return { title: titleOf(trace), message: trace.message, severity, origin, count, place, ...explained };
      }),
    runs() {
      if (!session.listRuns) update(session.view, {});
      return session.listRuns?.() ?? [];
    },
    open(panel) {
      if (panel !== undefined && !PANEL_NAMES.includes(panel)) {
        throw new TypeError(`dashDevbar.open: there is no panel "${panel}". Use ${PANEL_NAMES.join(', ')}.`);
      }
      update(session.view, panel ? { open: true, panel } : { open: true });
    },
    close: () => update(session.view, { open: false }),
    report: (error, options) => reportFromAuthor(reporter, error, options),
  };
  Object.assign(window, { dashDevbar: contract });
  return () => Reflect.deleteProperty(window, 'dashDevbar');
}
