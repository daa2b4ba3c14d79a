/** Puts a recording's errors on the error list, and reads the list as the bar would show it. */

import type { Reporter } from '../capture/reporter';
import { type DiagnosticDraft, mainPlace } from '../diagnostics/diagnostic';
import { fixText } from '../diagnostics/fix';
import { maskDiagnosis } from '../diagnostics/maskedFaults';
import { formatPlace, titleOf } from '../diagnostics/trace';
import { readEvent } from '../protocol/protocol';
import { listedDiagnostics, type Session } from '../store/session';
import type { Outcome, Recording, Row } from './recording';

export function listErrors({ errors }: Recording, reporter: Reporter): void {
  for (const error of errors) {
    const read = 'event' in error ? readEvent(JSON.stringify(error.event)) : error;
    if (!('fault' in read)) throw new Error('The recording has an event that is no error. Refresh the recording.');
    reporter.add(read.fault);
  }
}

function rowOf(insight: DiagnosticDraft): Row {
  const { trace, rule, rivals, explanation } = insight;
  const { cause, listing, fix } = explanation ?? {};
  const place = mainPlace(insight);
  return {
    title: titleOf(trace),
    message: trace.message,
    place: place && formatPlace(place),
    related: insight.places?.map(({ place }) => formatPlace(place)),
    rule,
    cause: listing ? `${cause}\n${listing}` : cause,
    fix: fix && fixText(fix),
    change: fix?.change,
    rivals,
  };
}

export async function explainErrors(
  session: Session,
  explain: (fault: DiagnosticDraft) => Promise<DiagnosticDraft>,
): Promise<Outcome> {
  const insights = await Promise.all(listedDiagnostics(session).map(({ captured }) => explain(captured)));
  const rows = insights.map((insight) => rowOf(maskDiagnosis(insight, session.secrets)));
  return { rows, notices: session.notices.get() };
}
