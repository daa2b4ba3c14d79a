import type { Speed } from '../../../model/capabilities';
import { readProfile, readTiming, type Usage } from '../../../timing/timing';
import { asList, asNumber, asRecord } from '../../../utils/json';
import type { DashContext } from '../diagnosis/context';

export function speedHost(context: Pick<DashContext, 'agent' | 'config' | 'link' | 'callbacks'>): Speed {
  const { agent, link, callbacks } = context;
  const ask = async (route: string, body?: object) => agent.endpoint?.json(route, body).catch(() => undefined);
  const asked = new Set<unknown>();
  const readings = new Map<number, Usage>();

  async function complete() {
    const lacking = link.runs
      .now()
      .filter(({ id, end, request, timing }) => end && request && !timing && !asked.has(id));
    if (!lacking.length) return;
    for (const { id } of lacking) asked.add(id);
    const answer = await ask('timings', { requests: lacking.map(({ request }) => request) });
    for (const timing of asList(answer, asRecord).map(readTiming)) {
      const run = link.runs.find(lacking.find(({ request }) => request === timing.request)?.id ?? 0);
      // A slow run's fuller account may have come meanwhile.
      if (run && !run.timing) link.runs.change(run.id, { timing });
    }
  }

  return {
    complete: () => void complete(),
    advise: async (runs) => (await import('./advise')).advise(context, runs),
    lastChangeOf: (callback) => callbacks.get().find(({ id }) => id === callback)?.changedIn ?? 0,
    async start() {
      const { ms, profile } = asRecord(await ask('start'));
      return typeof ms === 'number' ? { ms, profile: readProfile(profile) } : undefined;
    },
    async usage() {
      const since = [...readings.keys()].at(-1) ?? Math.round(performance.timeOrigin);
      for (const { time, bytes, cpuMs } of asList(await ask(`usage?since=${since}`), asRecord)) {
        readings.set(Number(time), { time: Number(time), bytes: asNumber(bytes), cpuMs: Number(cpuMs) });
      }
      return [...readings.values()];
    },
  };
}
