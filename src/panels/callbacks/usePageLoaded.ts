import { useEffect, useState } from 'react';
import type { Offer } from '../../model/capabilities';
import { useBar } from '../../ui/barContext';

/** After this time, a busy app is assumed to be working and no longer loading. */
const YOUNG_PAGE_MS = 15_000;
const LONGEST_WAIT_MS = 2500;
/** A chain of callbacks pauses while the page draws each result. */
const QUIET_MS = 300;

function isLoading(host: Offer): boolean {
  if (!host.activity || performance.now() > YOUNG_PAGE_MS) return false;
  return host.activity.isBusy() || Date.now() - (host.runs?.get().at(-1)?.end ?? 0) < QUIET_MS;
}

/**
 * Becomes true once `isDrawn` is true and the page has loaded. A bar that stays open over a reload is ready before the
 * page, and would otherwise choose its view from the first few runs.
 */
export function usePageLoaded(isDrawn: boolean): boolean {
  const { host } = useBar();
  const [hasLoaded, setLoaded] = useState(false);
  if (isDrawn && !hasLoaded && !isLoading(host)) setLoaded(true);
  useEffect(() => {
    if (!isDrawn || hasLoaded) return;
    const deadline = Date.now() + LONGEST_WAIT_MS;
    const timer = setInterval(() => setLoaded(Date.now() > deadline || !isLoading(host)), 100);
    return () => clearInterval(timer);
  }, [host, isDrawn, hasLoaded]);
  return hasLoaded;
}
