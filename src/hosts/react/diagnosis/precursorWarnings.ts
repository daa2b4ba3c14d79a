/** For some mistakes React logs a warning and then reports the same problem again. Only the later report is listed. */

import type { Diagnostic, DiagnosticDraft } from '../../../diagnostics/diagnostic';
import { userFrame } from '../../../diagnostics/trace';
import { listedDiagnostics, removeDiagnostics, type Session } from '../../../store/session';

const PAIRS: [warning: RegExp, followUp: RegExp][] = [
  [/is an async Client Component|suspended by an uncached promise/, /is an async Client Component\. .*can be async/],
  [/must not return anything besides a function/, /^(destroy|func\.apply) is not a function/],
  [/change in the order of Hooks|Expected static flag was missing/, /^Rendered (more|fewer) hooks/],
  [/Invalid hook call/, /^Invalid hook call|^Cannot read properties of null \(reading 'use/],
  [/type is invalid -- expected/, /^Element type is invalid/],
  [/cannot contain a nested/, /cannot be a (child|descendant) of/],
  [/getSnapshot should be cached/, /^Maximum update depth exceeded/],
  [
    /did not match\. Server|Expected server HTML to contain|An error occurred during hydration/,
    /^(Hydration failed|Text content does not match)/,
  ],
  [/^There was an error while hydrating/, /^(Hydration failed|Text content does not match)/],
];

const componentOf = ({ captured }: Diagnostic) => captured.facts?.render?.component;

function isFollowUp(later: Diagnostic, warning: Diagnostic): boolean {
  const [one, other] = [componentOf(later), componentOf(warning)];
  const isOfOther = one && other && one.name !== other.name && !/nested|type is invalid/.test(warning.message);
  // If both have the same text, the one that was thrown is kept.
  const isThrownAlike = warning.trace.type && !later.trace.type;
  return later.id !== warning.id && !isOfOther && !isThrownAlike;
}

/** React counts nested updates across its roots, so the warning about the app's loop can fall on an update of the bar's. */
function misplacedLoopWarnings(entries: Diagnostic[]): Diagnostic[] {
  const loops = entries.filter(({ message }) => message.includes('Maximum update depth exceeded'));
  const misplaced = loops.filter(
    ({ component, captured }) => !component && !userFrame(captured.trace)?.path?.startsWith(location.origin),
  );
  return misplaced.length < loops.length ? misplaced : [];
}

let lastDropped: Diagnostic[] = [];

/** In React 18, only the warning may know the line. */
export function precursorWarningOf({ trace }: DiagnosticDraft, session: Session): DiagnosticDraft | undefined {
  const warnings = PAIRS.flatMap(([warning, followUp]) => (followUp.test(trace.message) ? [warning] : []));
  const faults = [...listedDiagnostics(session), ...lastDropped].map(({ captured }) => captured);
  return faults.find(
    (fault) => fault.facts?.render?.component && warnings.some((words) => words.test(fault.trace.message)),
  );
}

/** Returns its undo. */
export function dropPrecursorWarnings(session: Session): () => void {
  return session.diagnostics.subscribe(() => {
    const entries = listedDiagnostics(session);
    const saying = (words: RegExp) => entries.filter(({ message }) => words.test(message));
    const dropped = PAIRS.flatMap(([warning, followUp]) =>
      saying(warning).filter((entry) => !entry.component && saying(followUp).some((later) => isFollowUp(later, entry))),
    );
    lastDropped = [...dropped, ...lastDropped].slice(0, 20);
    dropped.push(...misplacedLoopWarnings(entries));
    if (dropped.length) removeDiagnostics(session, (entry) => dropped.some(({ id }) => id === entry.id));
  });
}
