import type { Callback, Host, LayoutNode, Run } from 'dash-devbar';

type Values = Record<string, unknown>;

export interface Formula {
  name: string;
  reads: string[];
  writes: string;
  compute(values: Values): unknown;
}

/** Named values, and formulas that run when what they read changes. Its `host` shows all that to the dev bar. */
export function createSheet(initial: Values, formulas: Formula[]) {
  const listeners = new Set<() => void>();
  const source = <T>(get: () => T) => ({
    get,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  });
  const toNodes = (all: Values): LayoutNode[] =>
    Object.entries(all).map(([id, value]) => ({ key: id, id, type: 'Cell', props: { value } }));

  let values = initial;
  let layout = toNodes(values);
  let runs: Run[] = [];
  let nextId = 0;

  function notify() {
    for (const listener of listeners) listener();
  }

  function record(run: Run) {
    runs = [...runs.filter(({ id }) => id !== run.id), run].slice(-200);
    notify();
  }

  async function recompute({ name, reads, writes, compute }: Formula, trigger: string, action: number) {
    const inputs = Object.fromEntries(reads.map((id) => [`${id}.value`, values[id]]));
    const run = { id: nextId++, callback: name, start: Date.now(), action, trigger: [`${trigger}.value`], inputs };
    record({ ...run, status: 'running' });
    try {
      const result = await compute(values);
      record({ ...run, status: 'done', end: Date.now(), outputs: { [`${writes}.value`]: result } });
      set(writes, result, action);
    } catch (error) {
      record({ ...run, status: 'failed', end: Date.now(), error: String(error) });
    }
  }

  function set(id: string, value: unknown, action = nextId++) {
    values = { ...values, [id]: value };
    layout = toNodes(values);
    notify();
    for (const formula of formulas.filter(({ reads }) => reads.includes(id))) void recompute(formula, id, action);
  }

  const callbacks: Callback[] = formulas.map(({ name, reads, writes }) => ({
    id: name,
    name,
    inputs: reads.map((id) => ({ id, prop: 'value' })),
    outputs: [{ id: writes, prop: 'value' }],
  }));
  const host: Host = {
    callbacks: source(() => callbacks),
    runs: source(() => runs),
    layout: source(() => layout),
    setProp: (node, _prop, value) => void set(node.key, value),
  };
  return { ...source(() => values), set, host };
}
