import type { Diagnostic } from '../diagnostics/diagnostic';
import { environmentMarkdown, toMarkdown } from '../diagnostics/markdown';
import type { Bar } from './barContext';

/** Builds a report to paste into an issue: these errors, and the versions that they happened with. */
export async function copiedReport({ diagnose, host }: Bar, entries: readonly Diagnostic[]): Promise<string> {
  const errors = entries.map(async (entry) => toMarkdown(await diagnose(entry), entry.count));
  const environment = host.environment?.describe().then(environmentMarkdown);
  return (await Promise.all([...errors, environment])).filter(Boolean).join('\n');
}
