import type { DetailedRun } from '../../model/callbacks';
import { ownTimeOf, phasesOf, sumOf } from '../../timing/phases';
import { useBar } from '../../ui/barContext';
import { InspectButton } from '../../ui/widgets/InspectButton';
import { PhaseView } from '../../ui/widgets/Phases';
import { SourceView } from '../../ui/widgets/SourceView';
import { useAnswer } from '../../ui/widgets/useAnswer';
import { formatClock, formatDuration } from '../../utils/format';
import { plural } from '../../utils/plural';
import { ProfileView } from './ProfileView';
import type { Summary } from './summaries';

const SAMPLED_FROM_MS = 50;

export function describeRuns({ runs, change }: Summary): string {
  const idle = runs.filter(({ changedNothing }) => changedNothing).length;
  const saved = change && `${formatDuration(change.beforeMs)} before the save, ${formatDuration(change.afterMs)} after`;
  const total = runs.at(-1)?.totals?.runs ?? runs.length;
  const count = total > runs.length ? `${runs.length} of ${plural(total, 'run')} shown` : plural(runs.length, 'run');
  return [saved || count, idle && `${idle} changed nothing`].filter(Boolean).join(', ');
}

function whyNoLines(run: DetailedRun, tags: string[]): string | undefined {
  if (run.phases || sumOf(phasesOf(run), 'function', 'server') < SAMPLED_FROM_MS) return undefined;
  if (tags.includes('clientside'))
    return "It runs in the browser, where the bar does not time lines. The browser's own profiler does.";
  if (tags.includes('background'))
    return 'Its lines are not measured: the job ran in a worker that shares no log with this server.';
  return 'Its lines are not measured: it streams, runs over a websocket, or spent its time outside your code.';
}

export function CallbackSpeed({ summary, run = summary.slowest }: { summary: Summary; run?: DetailedRun }) {
  const { callback } = summary;
  const { wiring } = useBar().host;
  const profile = run.timing?.profile;
  const place = useAnswer(callback, () => wiring?.sourceOf(callback)) ?? callback.place;
  const which = run === summary.slowest && summary.runs.length > 1 ? 'The slowest run' : 'The run';
  return (
    <>
      <div className="details-actions">{run.request && <InspectButton run={run.id} />}</div>
      <h2>
        {callback.name} <span className="badge">{formatDuration(ownTimeOf(run))}</span>
      </h2>
      <p className="muted">
        {which}, at {formatClock(run.start)} · {describeRuns(summary)}
      </p>
      <PhaseView run={run} />
      {profile ? (
        <ProfileView name={callback.name} profile={profile} />
      ) : (
        <>
          <p className="muted">{whyNoLines(run, callback.tags ?? [])}</p>
          {place && <SourceView place={place} tone="neutral" />}
        </>
      )}
    </>
  );
}
