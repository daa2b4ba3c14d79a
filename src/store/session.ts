/** A page's store, and short forms of the events that are sent from many places. */
import type { Diagnostic, DiagnosticDraft } from '../diagnostics/diagnostic';
import { createSecrets, type Secrets } from '../secrets/secrets';
import { fingerprint, listedIn } from './diagnostics';
import type { LogLine } from './logBuffer';
import type { Connection, View } from './status';
import { createStore, type Store } from './store';

/** The passwords that must be masked are kept beside the state, so that no copy of the state holds them. */
export interface Session extends Store {
  secrets: Secrets;
}

export function createSession(secrets = createSecrets()): Session {
  return { ...createStore(), secrets };
}

/** The listed diagnostics, newest first. It includes those that subscribers have not been told of yet. */
export const listedDiagnostics = ({ state }: Store): Diagnostic[] => listedIn(state.diagnostics);

/** Holds a position in the list for a problem that has happened, but is listed only when more is known. */
export function reserveOrder({ state, dispatch }: Store): number {
  dispatch({ type: 'diagnostics/orderReserved' });
  return state.diagnostics.lastOrder;
}

/** Capture goes through the reporter, which masks a draft before it calls this. */
export function addDiagnostic(store: Store, draft: DiagnosticDraft, order = reserveOrder(store)): Diagnostic {
  const key = fingerprint(draft);
  store.dispatch({ type: 'diagnostics/added', draft, fingerprint: key, order, time: Date.now() });
  const { all, idsByFingerprint } = store.state.diagnostics;
  const id = idsByFingerprint[key];
  return all.findLast((one) => one.id === id) as Diagnostic;
}

export function removeDiagnostics({ state, dispatch }: Store, isUnwanted: (one: Diagnostic) => boolean): void {
  dispatch({ type: 'diagnostics/removed', ids: state.diagnostics.all.filter(isUnwanted).map(({ id }) => id) });
}

export function addLogLine({ dispatch, secrets }: Session, line: LogLine): void {
  dispatch({ type: 'logs/added', line: { ...line, text: secrets.mask(line.text) } });
}

export function setConnection({ dispatch }: Store, connection: Connection): void {
  dispatch({ type: 'connection/changed', connection });
}

export function updateView({ dispatch }: Store, changes: View): void {
  dispatch({ type: 'view/changed', changes });
}

export function showError(store: Store, error: number | undefined): void {
  updateView(store, { open: true, panel: 'errors', error });
}

export function showCallback(store: Store, callback: string): void {
  updateView(store, { open: true, panel: 'callbacks', callback });
}

export function addNotice({ dispatch }: Store, notice: string): void {
  dispatch({ type: 'notices/added', notice });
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
