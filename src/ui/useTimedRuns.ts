import { useEffect } from 'react';
import type { DetailedRun } from '../model/callbacks';
import { useBar, useList } from './barContext';

/** Returns the host's runs. While they are shown, the server is also asked for the phases of the quick ones. */
export function useTimedRuns(): readonly DetailedRun[] {
  const { host } = useBar();
  const runs = useList(host.runs);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new run needs asking for
  useEffect(() => host.speed?.complete?.(), [host, runs]);
  return runs;
}
