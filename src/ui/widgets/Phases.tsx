import type { DetailedRun } from '../../model/callbacks';
import { PHASES, phasesOf } from '../../timing/phases';
import type { Phase } from '../../timing/timing';
import { formatDuration } from '../../utils/format';

const entriesOf = (run: DetailedRun) => Object.entries(phasesOf(run)) as [Phase, number][];

/** One coloured piece for each phase, to be laid out in a row. */
export function PhasePieces({ run }: { run: DetailedRun }) {
  return entriesOf(run).map(([phase, ms]) => (
    <span
      key={phase}
      className="phase"
      data-phase={phase}
      style={{ flexGrow: ms }}
      title={`${PHASES[phase]} ${formatDuration(ms)}`}
    />
  ));
}

export function PhaseView({ run }: { run: DetailedRun }) {
  const { slowest, ms: renderMs = 0 } = run.render ?? {};
  const isNotable = slowest && slowest.ms > Math.max(10, renderMs / 4);
  return (
    <div className="phase-view">
      <div className="phases">
        <PhasePieces run={run} />
      </div>
      <ul aria-label="Where the time went">
        {entriesOf(run).map(([phase, ms]) => (
          <li key={phase}>
            <span className="phase" data-phase={phase} /> {PHASES[phase]} <strong>{formatDuration(ms)}</strong>
            {phase === 'download' && ms > 50 && (run.receivedBytes ?? Infinity) < 100_000 && (
              <span className="muted"> (the response is small, so the browser was busy or the network is slow)</span>
            )}
            {phase === 'render' && isNotable && (
              <span className="muted">
                {' '}
                ({slowest.type} {slowest.id} {formatDuration(slowest.ms)})
              </span>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
