/** Masks the secrets in a diagnostic: its texts when it is listed, and its source code when it is diagnosed. */

import type { Mask, Secrets } from '../secrets/secrets';
import type { DiagnosticDraft } from './diagnostic';
import { maskFix } from './fix';
import type { Place } from './places';
import type { Trace } from './trace';

function mapTraces(trace: Trace, change: (one: Trace) => Partial<Trace>): Trace {
  return {
    ...trace,
    ...change(trace),
    cause: trace.cause && mapTraces(trace.cause, change),
    group: trace.group?.map((member) => mapTraces(member, change)),
  };
}

export function maskFault<Given extends Pick<DiagnosticDraft, 'trace' | 'detail' | 'request'>>(
  fault: Given,
  mask: Mask,
): Given {
  const { trace, detail, request } = fault;
  return {
    ...fault,
    trace: mapTraces(trace, ({ message }) => ({ message: mask(message) })),
    detail: detail && mask(detail),
    request: request && { ...request, url: mask(request.url), body: request.body && mask(request.body) },
  };
}

type MaskPatterns = Secrets['maskPatterns'];

/** The columns move with the text, so that they still mark the same code. */
export function maskPlace<Given extends Place>(place: Given, maskPatterns: MaskPatterns): Given {
  const { source, line = 0, column, endColumn } = place;
  if (!source) return place;
  const text = source.lines[line - source.start] ?? '';
  function moved(position: number | undefined) {
    const before = text.slice(0, (position ?? 1) - 1);
    return position && position + maskPatterns(before, true).length - before.length;
  }
  const lines = source.lines.map((one) => maskPatterns(one, true));
  return { ...place, column: moved(column), endColumn: moved(endColumn), source: { ...source, lines } };
}

export function maskSources(trace: Trace, maskPatterns: MaskPatterns): Trace {
  return mapTraces(trace, ({ frames }) => ({ frames: frames.map((frame) => maskPlace(frame, maskPatterns)) }));
}

export function maskDiagnosis(diagnosis: DiagnosticDraft, { mask, maskPatterns }: Secrets): DiagnosticDraft {
  const { trace, places, explanation } = diagnosis;
  const { cause = '', fix, listing } = explanation ?? {};
  return {
    ...diagnosis,
    trace: maskSources(trace, maskPatterns),
    places: places?.map((one) => ({ ...one, place: maskPlace(one.place, maskPatterns) })),
    explanation: explanation && {
      ...explanation,
      cause: mask(cause),
      fix: fix && maskFix(fix, mask),
      listing: listing && mask(listing),
    },
  };
}
