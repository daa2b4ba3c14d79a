import type { RequestHooks } from '../../capture/requests';
import type { Store } from '../../store/store';

const MAX_ADDRESSES = 1000;

/**
 * Notices that a failed request works now, as after a fix in a back end, which causes no hot update.
 * Only a GET is known to be the same request again: any other may carry another body.
 */
export function resolveRepeatedRequests(store: Store): NonNullable<RequestHooks['onAnswer']> {
  /** The row of each address whose latest answer was a failure. Addresses that fail alike share a row. */
  const failing = new Map<string, { row?: number }>();

  return (method, { href }, status) => {
    if (method !== 'GET') return undefined;
    if (status >= 500) {
      const failure: { row?: number } = {};
      if (failing.size < MAX_ADDRESSES || failing.has(href)) failing.set(href, failure);
      return {
        onListed({ id }) {
          failure.row = id;
        },
      };
    }
    const row = failing.get(href)?.row;
    if (status >= 400 || !failing.delete(href) || row === undefined) return undefined;
    if (![...failing.values()].some((other) => other.row === row))
      store.dispatch({ type: 'diagnostics/resolved', id: row });
    return undefined;
  };
}
