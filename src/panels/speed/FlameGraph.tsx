import { timeOf } from '../../timing/lineTimes';
import type { Profile } from '../../timing/timing';
import { formatDuration } from '../../utils/format';
import { labelOf } from './speedscope';

const SMALLEST_SHARE = 0.005;

function Level({ profile, stacks, depth }: { profile: Profile; stacks: Profile['stacks']; depth: number }) {
  const groups = [...Map.groupBy(stacks, ({ frames }) => frames[depth])];
  return groups.map(([position, group]) => {
    const [frame, ms] = [profile.frames[position ?? -1], timeOf(group)];
    if (!frame || ms < SMALLEST_SHARE * timeOf(profile.stacks)) return null;
    const label = `${labelOf(frame)} ${formatDuration(ms)}`;
    return (
      <li key={position} style={{ width: `${(100 * ms) / timeOf(stacks)}%` }}>
        <span data-library={!!frame.library} title={label}>
          {label}
        </span>
        <ul>
          <Level profile={profile} stacks={group} depth={depth + 1} />
        </ul>
      </li>
    );
  });
}

/** Draws each line above the lines that it calls, with a width that matches its time. */
export function FlameGraph({ profile }: { profile: Profile }) {
  return (
    <ul className="flame" aria-label="Flame graph">
      <Level profile={profile} stacks={profile.stacks} depth={0} />
    </ul>
  );
}
