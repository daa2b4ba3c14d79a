import type { Diagnostic } from '../diagnostics/diagnostic';
import { formatPlace } from '../diagnostics/trace';
import { useDiagnosis } from './useDiagnosis';

/** Returns the second line of a diagnostic's row, such as "read_tank · app.py:15". */
export function useSubtitle(entry: Diagnostic): string {
  useDiagnosis(entry);
  const { callback, component, request, origin, place } = entry;
  const subject =
    (component && `${component.type}${component.id ? ` #${component.id}` : ''}`) ??
    callback?.name ??
    (request && `${request.method} ${request.url}`) ??
    (origin === 'server' ? 'Server' : 'Browser');
  return place ? `${subject} · ${formatPlace(place)}` : subject;
}
