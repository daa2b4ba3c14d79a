import { mainPlace } from '../diagnostics/diagnostic';
import { formatPlace } from '../diagnostics/trace';
import type { ErrorEntry } from '../store/errorList';
import { useInsight } from './useInsight';

/** "read_tank · app.py:15" */
export function useSubtitle(entry: ErrorEntry): string {
  const insight = useInsight(entry);
  const { callback, component, request, origin } = insight;
  const place = mainPlace(insight);
  const subject =
    (component && `${component.type}${component.id ? ` #${component.id}` : ''}`) ??
    callback?.name ??
    (request && `${request.method} ${request.url}`) ??
    (origin === 'server' ? 'Server' : 'Browser');
  return place ? `${subject} · ${formatPlace(place)}` : subject;
}
