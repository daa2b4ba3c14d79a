import type { Callback, DetailedRun } from '../../../model/callbacks';
import { ownTimeOf } from '../../../timing/phases';
import type { Advice } from '../../../timing/timing';

/** The duration of one frame. */
const SLOW_MS = 16;
const LEAST_COMMITS = 2;

/** Gives advice on components that often render slowly although their props and state have not changed. */
export function adviseOnIdleRenders(runs: readonly DetailedRun[], callbacks: readonly Callback[]): Advice[] {
  const byComponent = Map.groupBy(runs, ({ callback }) => callback);
  return callbacks.flatMap(({ id, name, place }) => {
    const own = byComponent.get(id) ?? [];
    // A render caused by a save also has no changed data, so it must not count.
    const since = own.filter(({ edit }) => edit === own.at(-1)?.edit).slice(1);
    const idle = since.filter(({ changedNothing, trigger }) => changedNothing && trigger?.[0] !== `${id}.render`);
    const commits = [...Map.groupBy(idle, ({ action }) => action).values()];
    const savingMs = Math.min(...commits.map((renders) => renders.reduce((sum, run) => sum + ownTimeOf(run), 0)));
    if (commits.length < LEAST_COMMITS || savingMs < SLOW_MS) return [];
    const explanation = {
      cause: `\`${name}\` rendered in ${commits.length} updates only because its parent did. Its props, state and context were the same.`,
      fix: { message: `Wrap it: \`const ${name} = memo(function ${name}(props) { … })\`, with \`memo\` from React.` },
    };
    return {
      rule: 'idle-render',
      message: `${name} renders with nothing changed`,
      savingMs,
      explanation,
      callback: id,
      place,
    };
  });
}
