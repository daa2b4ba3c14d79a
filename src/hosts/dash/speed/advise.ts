import type { DetailedRun } from '../../../model/callbacks';
import { addNotice } from '../../../store/session';
import { phasesOf } from '../../../timing/phases';
import type { Advice } from '../../../timing/timing';
import type { DashContext } from '../diagnosis/context';
import { splitProp } from '../renderer/ids';
import { componentsOf } from '../renderer/layoutTree';
import { timePropCheck } from '../renderer/propCheck';
import type { AdviceRule, Timed, TimedApp, TimedRun } from './adviceRule';

const RULES = Object.values(import.meta.glob<AdviceRule>('../advice/*/rule.ts', { eager: true, import: 'default' }));
/** Users would not notice a smaller saving. */
const LEAST_SAVING_MS = 50;
const RUNS_OF_A_CALLBACK = 12;

export function advise(
  context: Pick<DashContext, 'agent' | 'config' | 'link' | 'callbacks'>,
  all: readonly DetailedRun[],
): Advice[] {
  const { agent, config, link, callbacks } = context;
  const state = link.state.get();
  const byCallback = Map.groupBy(
    all.filter(({ status }) => status === 'done'),
    ({ callback }) => callback,
  );
  const app: TimedApp = {
    all: callbacks.get().flatMap((callback): Timed[] => {
      const done = byCallback.get(callback.id) ?? [];
      const runs = done
        .filter(({ edit }) => (edit ?? 0) >= Math.min(callback.changedIn, done.at(-1)?.edit ?? 0))
        .slice(-RUNS_OF_A_CALLBACK)
        .map((run): TimedRun => ({ inputs: {}, outputs: {}, ...run, phases: phasesOf(run) }));
      return runs.slice(-1).map((last) => ({ callback, runs, last }));
    }),
    componentOf: (prop) => componentsOf(state, splitProp(prop).id)[0],
    timePropCheck: (run) => timePropCheck(state, run.outputs),
  };
  const found = RULES.filter(({ id }) => !config.silence.includes(id)).flatMap((rule) =>
    app.all.flatMap((timed) => {
      try {
        const advice = rule.advise(timed, app);
        return advice ? { rule: rule.id, callback: timed.callback.id, place: timed.callback.place, ...advice } : [];
      } catch (error) {
        addNotice(agent.session, `The dev bar's rule ${rule.id} failed, and may have missed something: ${error}`);
        return [];
      }
    }),
  );
  return found.filter(({ savingMs }) => savingMs >= LEAST_SAVING_MS).sort((a, b) => b.savingMs - a.savingMs);
}
