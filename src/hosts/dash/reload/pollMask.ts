import { asRecord } from '../../../model/shapes';

/**
 * The renderer starts the page afresh when the server's hash changes. Where the page follows edits in place,
 * it sees a new hash only for a changed asset.
 */
export function maskReloadHash(onHiddenChange: () => void): (answer: unknown) => unknown {
  let shown: unknown;
  let latest: unknown;
  return (answer) => {
    const { reloadHash, hard } = asRecord(answer);
    if (hard || shown === undefined) shown = reloadHash;
    else if (reloadHash !== latest) onHiddenChange();
    latest = reloadHash;
    return { ...asRecord(answer), reloadHash: shown };
  };
}
