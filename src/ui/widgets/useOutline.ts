import { useEffect, useRef } from 'react';
import { useBar } from '../barContext';
import { useIsShown } from '../visibility';

/** Outlines elements of the app for as long as `subject` stays the same. */
export function useOutline(subject: unknown, find: () => Element[]): void {
  const { outlined } = useBar();
  const isShown = useIsShown();
  const latest = useRef(find);
  latest.current = find;
  useEffect(() => {
    if (subject === undefined || !isShown) return;
    outlined.set(latest.current());
    return () => outlined.set([]);
  }, [outlined, subject, isShown]);
}
