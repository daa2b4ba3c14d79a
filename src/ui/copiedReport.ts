import { environmentMarkdown, toMarkdown } from '../diagnostics/markdown';
import type { ErrorEntry } from '../store/errorList';
import type { Bar } from './barContext';

/** What to paste into an issue: these errors, and the versions that they happened with. */
export async function copiedReport({ insights, host }: Bar, entries: readonly ErrorEntry[]): Promise<string> {
  const errors = entries.map(async ({ fault, count }) => toMarkdown(await insights(fault), count));
  const environment = host.environment?.describe().then(environmentMarkdown);
  return (await Promise.all([...errors, environment])).filter(Boolean).join('\n');
}
