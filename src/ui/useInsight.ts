import { useEffect, useRef, useState } from 'react';
import type { DiagnosticDraft } from '../diagnostics/diagnostic';
import type { ErrorEntry } from '../store/errorList';
import { useBar } from './barContext';

/** The fault at once, then with all that can be found out. A repeat keeps the last insight meanwhile. */
export function useInsight({ id, fault }: ErrorEntry): DiagnosticDraft {
  const { insights } = useBar();
  const [found, setFound] = useState<{ id: number; question: number; insight: DiagnosticDraft }>();
  const asked = useRef(0);
  useEffect(() => {
    // An error may repeat faster than the server answers, so an outdated answer counts unless a newer one is in.
    const question = ++asked.current;
    void insights(fault).then((insight) => {
      setFound((known) => (known && known.question > question ? known : { id, question, insight }));
    });
  }, [insights, id, fault]);
  return found?.id === id ? found.insight : fault;
}
