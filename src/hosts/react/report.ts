import { type ReportOptions, reportFromAuthor } from '../../capture/pageContract';
import { contained } from '../../store/session';
import { reporter, session } from './page';

/** Lists an error or a warning in the dev bar. Does nothing in production or on a server. */
export function report(error: unknown, options?: ReportOptions): void {
  if (typeof window !== 'undefined') contained(session, reportFromAuthor)(reporter, error, options);
}
