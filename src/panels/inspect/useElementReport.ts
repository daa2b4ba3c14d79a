import { useEffect, useRef, useState } from 'react';
import { type ElementReport, reportOn } from '../../inspection/elementReport';
import type { Selection } from '../../model/selection';
import { useBar } from '../../ui/barContext';
import { useIsShown } from '../../ui/visibility';

/** The page is measured at most this often, however quickly it changes. */
const REFRESH_MS = 500;

export interface ReportState {
  selection: Selection;
  /** Undefined if the selected thing has left the page. */
  report?: ElementReport;
}

/** Keeps the report on a selection up to date while the panel is shown. The second result asks for a new one. */
export function useElementReport(selection: Selection): [ReportState | undefined, () => void] {
  const { session, host, fetch, sourceRoots } = useBar();
  const isShown = useIsShown();
  const [state, setState] = useState<ReportState>();
  const refresh = useRef(() => {});

  useEffect(() => {
    if (!isShown) return;
    let [isCurrent, isBusy, isDue] = [true, false, false];
    async function measure() {
      isDue = true;
      if (isBusy) return;
      isBusy = true;
      while (isDue && isCurrent) {
        isDue = false;
        const report = await reportOn({ session, host, fetch, sourceRoots }, selection).catch(() => undefined);
        if (isCurrent) setState({ selection, report });
        await new Promise((resume) => setTimeout(resume, REFRESH_MS));
      }
      isBusy = false;
    }
    refresh.current = measure;
    void measure();
    const stops = [host.runs, host.layout, host.reload?.status, host.assets?.changes].map((source) =>
      source?.subscribe(measure),
    );
    // Charts follow a new window size a moment later, so the page is measured once more after that.
    let settling: ReturnType<typeof setTimeout> | undefined;
    function onResize() {
      clearTimeout(settling);
      settling = setTimeout(measure, 3 * REFRESH_MS);
      void measure();
    }
    window.addEventListener('resize', onResize);
    return () => {
      isCurrent = false;
      for (const stop of stops) stop?.();
      clearTimeout(settling);
      window.removeEventListener('resize', onResize);
    };
  }, [session, host, fetch, sourceRoots, selection, isShown]);

  return [state?.selection === selection ? state : undefined, () => refresh.current()];
}
