import { useEffect } from 'react';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { useBar } from './barContext';

/** Requests the diagnosis of a diagnostic while it is on the screen. The result arrives through the store. */
export function useDiagnosis(diagnostic: Diagnostic): void {
  const { diagnose } = useBar();
  useEffect(() => void diagnose(diagnostic), [diagnose, diagnostic]);
}
