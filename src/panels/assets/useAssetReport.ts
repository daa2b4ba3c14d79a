import { useEffect, useState } from 'react';
import type { AssetReport } from '../../model/assets';
import { useCapability, useSource } from '../../ui/barContext';
import { useIsShown } from '../../ui/visibility';

const POLL_MS = 2000;

/** Reads the report when the page loads a file, and also periodically, since no event announces a new file on disk. */
export function useAssetReport(): AssetReport | undefined {
  const source = useCapability('assets');
  const change = useSource<unknown>(source.changes);
  const isShown = useIsShown();
  const [report, setReport] = useState<AssetReport>();

  // biome-ignore lint/correctness/useExhaustiveDependencies: each change needs a new reading
  useEffect(() => {
    if (!isShown) return;
    let isCurrent = true;
    let timer: ReturnType<typeof setTimeout>;
    async function read() {
      const latest = await source.read().catch(() => undefined);
      if (!isCurrent) return;
      if (latest) setReport(latest);
      timer = setTimeout(read, POLL_MS);
    }
    void read();
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [source, change, isShown]);

  return report;
}
