import { useEffect, useMemo, useState } from 'react';
import type { LogLine } from '../../store/logBuffer';

const SCREEN_LINES = 80;
const CALM_MS = 500;

/** While lines arrive too fast to read, only one screenful is given to the viewer. */
export function useCalmLines(lines: readonly LogLine[], follow: boolean): readonly LogLine[] {
  const [settled, setSettled] = useState<readonly LogLine[]>();
  const spanMs = (lines.at(-1)?.time ?? 0) - (lines[0]?.time ?? 0);
  const isRushing = follow && lines !== settled && lines.length > SCREEN_LINES && spanMs < CALM_MS;
  useEffect(() => {
    if (!isRushing) return;
    const timer = setTimeout(setSettled, CALM_MS, lines);
    return () => clearTimeout(timer);
  }, [isRushing, lines]);
  return useMemo(() => (isRushing ? lines.slice(-SCREEN_LINES) : lines), [isRushing, lines]);
}
