import { useState } from 'react';
import { lineTimesOf, timeOf } from '../../timing/lineTimes';
import type { Profile } from '../../timing/timing';
import { Choice } from '../../ui/widgets/Choice';
import { download } from '../../ui/widgets/download';
import { IconButton } from '../../ui/widgets/Icon';
import { SourceView } from '../../ui/widgets/SourceView';
import { formatDuration } from '../../utils/format';
import { FlameGraph } from './FlameGraph';
import { toSpeedscope } from './speedscope';

const VIEWS = ['lines', 'flame graph'] as const;

function Lines({ profile }: { profile: Profile }) {
  const times = lineTimesOf(profile);
  const total = timeOf(profile.stacks);
  return profile.sources.map(({ function: name, place }) => {
    const own = times.filter(({ frame }) => frame.file === place.file && frame.function === name);
    const called = own.find(({ frame }) => frame.line === place.line)?.called;
    function margin(line: number) {
      const ms = own.find(({ frame }) => frame.line === line)?.totalMs;
      return (
        <span className="line-time" style={{ backgroundSize: `${(100 * (ms ?? 0)) / total}% 100%` }}>
          {ms !== undefined && formatDuration(ms)}
        </span>
      );
    }
    const heading = `${name === '<module>' ? 'at import' : `in ${name}`}${called && called.function !== 'import' ? `, mostly ${called.function}() of ${called.library}` : ''}`;
    return (
      <SourceView key={`${place.file}:${place.line}`} place={place} heading={heading} tone="neutral" margin={margin} />
    );
  });
}

/** Shows the user's source with the time of each line. A library's time counts towards the line that called it. */
export function ProfileView({ name, profile }: { name: string; profile: Profile }) {
  const [view, setView] = useState<(typeof VIEWS)[number]>('lines');
  const save = () => download(`${name}.speedscope.json`, 'application/json', toSpeedscope(name, profile));
  return (
    <>
      <div className="profile-tools">
        <Choice label="View" options={VIEWS} value={view} onChange={setView} />
        <IconButton icon="down" label="Download for speedscope" text="speedscope" onClick={save} />
      </div>
      {profile.waitsForOthers && (
        <p className="muted">
          It waited for other threads or tasks. Their lines are not shown: their time is on the line that waits.
        </p>
      )}
      {view === 'lines' ? <Lines profile={profile} /> : <FlameGraph profile={profile} />}
    </>
  );
}
