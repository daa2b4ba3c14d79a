import { useBar, useSource } from './barContext';

export function useErrorCounts(): { errors: number; warnings: number } {
  const { session, panels } = useBar();
  const entries = useSource(session.diagnostics).listed.filter(({ isResolved }) => !isResolved);
  if (!panels.some(({ listsErrors }) => listsErrors)) return { errors: 0, warnings: 0 };
  const errors = entries.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: entries.length - errors };
}
