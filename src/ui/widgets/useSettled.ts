import { useEffect, useState } from 'react';

const SETTLE_MS = 40;

/**
 * Returns the value once it has stopped changing for a moment, so that typing does not wait for a long list.
 * `useDeferredValue` would not work: React can pause such a render, and the virtualizer changes its table of sizes
 * while it renders. A row that is measured in the pause leaves holes in that table, and the list's height becomes NaN.
 */
export function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(setSettled, SETTLE_MS, value);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
