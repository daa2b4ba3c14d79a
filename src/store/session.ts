import type { DiagnosticDraft } from '../diagnostics/diagnostic';
import type { Question } from '../protocol/protocol';
import { createSecrets, type Secrets } from '../secrets/secrets';
import type { ListedRun, ServerTiming } from '../timing/timing';
import { createSignal, type Signal, update } from '../utils/signal';
import { createErrorList, type ErrorList } from './errorList';
import { createLogBuffer, type LogBuffer } from './logBuffer';
import type { PanelName } from './panelNames';

export type Connection =
  | { state: 'none' | 'connecting' | 'lost' }
  | { state: 'connected'; problem?: string }
  | { state: 'refused'; problem: string };

export interface View {
  /** Undefined until something opens or closes the bar; then the stored preference applies. */
  open?: boolean;
  panel?: PanelName;
  error?: number;
  callback?: string;
  /** The run that the Speed panel shows. */
  run?: string | number;
}

/** Everything that the bar knows. Sources write to it and panels read it. */
export interface Session {
  errors: ErrorList;
  logs: LogBuffer;
  secrets: Secrets;
  connection: Signal<Connection>;
  view: Signal<View>;
  /** What the bar itself cannot do here, in words for the user. */
  notices: Signal<readonly string[]>;
  /** The host has looked for silent mistakes in the page as it is now, and no callback is running. */
  isChecked: Signal<boolean>;
  /** The red boxes on the page, by the key of their component. */
  boxes: Map<string, HTMLElement>;
  /** The id of the row that each of the server's recent failures is listed in, by the failure's `occurrence`. */
  occurrences: Map<string, number>;
  /** Set by the UI: all that is known about a fault by now. Asking starts the search for the rest. */
  knownInsight?(fault: DiagnosticDraft): DiagnosticDraft;
  /** Set by the UI, in the same way, for the runs. */
  listRuns?(): ListedRun[];
  /** Set by the UI. A question that comes sooner is asked again. */
  onQuestion?(question: Question): void;
  /** Set by a host whose server times its runs. */
  onTiming?(timing: ServerTiming): void;
}

export function createSession(secrets = createSecrets()): Session {
  return {
    errors: createErrorList(),
    logs: createLogBuffer(secrets.mask),
    secrets,
    connection: createSignal<Connection>({ state: 'none' }),
    view: createSignal<View>({}),
    notices: createSignal<readonly string[]>([]),
    isChecked: createSignal(false),
    boxes: new Map(),
    occurrences: new Map(),
  };
}

export function showError(session: Session, error: number | undefined): void {
  update(session.view, { open: true, panel: 'errors', error });
}

export function showCallback(session: Session, callback: string): void {
  update(session.view, { open: true, panel: 'callbacks', callback });
}

export function addNotice({ notices }: Session, notice: string): void {
  if (!notices.get().includes(notice)) notices.set([...notices.get(), notice].slice(-5));
}

/** Wraps code of ours that runs inside the host's, so that our failure stays ours. */
export function contained<A extends unknown[]>(session: Session, work: (...args: A) => void) {
  return (...args: A): void => {
    try {
      work(...args);
    } catch (error) {
      addNotice(session, `The dev bar had an error of its own and may have missed something: ${error}`);
    }
  };
}
