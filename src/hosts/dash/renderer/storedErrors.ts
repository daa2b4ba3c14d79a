import type { Agent } from '../../../capture/agent';
import { reportFromAuthor } from '../../../capture/pageContract';
import { isError } from '../../../traces/javascript';
import { asRecord, asText } from '../../../utils/json';
import type { RendererState, StoredError } from './state';

/**
 * Lists each entry of the renderer's `error` store once: wiring checks and `_dash_error`.
 * Failed callbacks and crashes are there too, but their runs and red boxes say more and have listed them already.
 */
export function listStoredErrors({ reporter }: Agent, alreadyListed: WeakSet<object>): (state: RendererState) => void {
  const seen = new WeakSet<StoredError>();

  function listFrontEnd({ error, info, myID }: StoredError) {
    if (!info) return reportFromAuthor(reporter, error);
    if (alreadyListed.has(info)) return;
    const component = { type: 'Component', id: myID, key: myID ?? '', stack: info.componentStack };
    reporter.thrown(error, { kind: 'crash', component });
  }

  function listBackEnd({ error }: StoredError) {
    reporter.claim(error);
    if (isError(error)) {
      if (!alreadyListed.has(error)) reporter.thrown(error, { kind: 'wiring' });
      return;
    }
    const message = asText(asRecord(error).message) ?? 'Dash found a problem';
    if (message.startsWith('Callback error ')) return;
    const detail = asText(asRecord(error).html);
    // Without the id, the rows for several missing ids would all look the same.
    const id = /^Attempting to connect .*\n {2}"(.*)"$/m.exec(detail ?? '')?.[1];
    const trace = { type: '', message: id ? `${message}: ${id}` : message, frames: [] };
    reporter.thrown(error, { kind: 'wiring', trace, detail });
  }

  function listNew(entries: StoredError[] | undefined, list: (entry: StoredError) => void) {
    const firstSeen = entries?.findIndex((entry) => seen.has(entry)) ?? 0;
    for (const entry of entries?.slice(0, firstSeen < 0 ? undefined : firstSeen).reverse() ?? []) {
      seen.add(entry);
      list(entry);
    }
  }

  return ({ error }) => {
    listNew(error?.frontEnd, listFrontEnd);
    listNew(error?.backEnd, listBackEnd);
  };
}
