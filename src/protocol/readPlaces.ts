import type { LabelledPlace, Place } from '../diagnostics/places';
import { asList, asNumber, asRecord, asText, isRecord } from '../utils/json';

export function readPlace(place: unknown): Place | undefined {
  if (!isRecord(place) || typeof place.file !== 'string') return undefined;
  const { source } = place;
  return {
    file: place.file,
    path: asText(place.path),
    line: asNumber(place.line),
    column: asNumber(place.column),
    endColumn: asNumber(place.endColumn),
    source: isRecord(source) ? { start: asNumber(source.start) ?? 1, lines: asList(source.lines, asText) } : undefined,
  };
}

export function readLabelledPlace(value: unknown): LabelledPlace | undefined {
  const place = readPlace(asRecord(value).place);
  return place && { label: asText(asRecord(value).label) ?? '', place };
}
