import type { Speed } from '../../../model/capabilities';
import { tryCall } from '../../../protocol/client';
import type { Usage } from '../../../timing/timing';
import type { DashContext } from '../diagnosis/context';

export function speedHost(context: Pick<DashContext, 'agent' | 'config' | 'link' | 'callbacks'>): Speed {
  const { agent, callbacks } = context;
  const { state, dispatch } = agent.session;
  const asked = new Set<unknown>();
  const samples = new Map<number, Usage>();

  async function complete() {
    const lacking = state.runs.all.filter(
      ({ id, end, request, timing }) => end && request && !timing && !asked.has(id),
    );
    if (!lacking.length) return;
    for (const { id } of lacking) asked.add(id);
    const requests = lacking.flatMap(({ request }) => request ?? []);
    const { answer: timings = [] } = await tryCall(agent.endpoint, 'POST timings', { requests });
    for (const timing of timings) {
      const run = state.runs.all.findLast(({ request }) => request === timing.request);
      // The more detailed timing of a slow run may have arrived meanwhile.
      if (run && !run.timing) dispatch({ type: 'runs/timed', timing });
    }
  }

  return {
    complete: () => void complete(),
    advise: async (runs) => (await import('./advise')).advise(context, runs),
    lastChangeOf: (callback) => callbacks.get().find(({ id }) => id === callback)?.changedIn ?? 0,
    async start() {
      const { ms, profile } = (await tryCall(agent.endpoint, 'GET start', {})).answer ?? {};
      return ms === undefined ? undefined : { ms, profile };
    },
    async usage() {
      const since = [...samples.keys()].at(-1) ?? Math.round(performance.timeOrigin);
      const { answer = [] } = await tryCall(agent.endpoint, 'GET usage', { since });
      for (const sample of answer) samples.set(sample.time, sample);
      return [...samples.values()];
    },
  };
}
