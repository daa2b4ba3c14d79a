import type { RunValues } from '../protocol/values';
import type { DetailedRun } from '../src/model/callbacks';
import type { Offer } from '../src/model/capabilities';
import { createSignal } from '../src/utils/signal';
import { barStory } from './barStory';
import { callbacks, layout } from './samples';

export default { title: 'Inspect' };

const panel = 'inspect';
const place = { file: 'app.py', line: 12 };
const rows = {
  kind: 'table',
  rows: 0,
  columnCount: 1,
  columns: [{ name: 'year', type: 'int64', values: [] }],
} satisfies object;
const VALUES = {
  status: 'recorded',
  origins: [],
  frames: [
    {
      function: 'draw',
      place: { ...place, names: { sales: 'key' } },
      depth: 0,
      lines: [
        {
          line: 12,
          source: 'def draw(year):',
          values: [{ role: 'argument', label: 'year', value: { kind: 'plain', text: "'2023'" } }],
        },
        {
          line: 13,
          source: '    rows = sales[sales.year == year]',
          values: [{ role: 'assigned', label: 'rows', rowsBefore: 120, value: rows }],
        },
      ],
    },
  ],
} as RunValues;
const run: DetailedRun = {
  id: 1,
  callback: callbacks[0]?.id ?? '',
  request: 'one',
  status: 'done',
  start: Date.now(),
  end: Date.now(),
};

const host: Offer = {
  callbacks: createSignal(callbacks.map((callback) => ({ ...callback, hidden: false }))),
  runs: createSignal([run]),
  layout: createSignal(layout),
  values: {
    of: async () => VALUES,
    definition: async () => ({ ...place, source: { start: 12, lines: ['sales = load()'] } }),
  },
  pointing: {
    load: async () => ({
      language: 'Python',
      roots: () => layout,
      wholeOf: (_, element) => element,
      styleOf: () => undefined,
      explain: async () => ({
        run,
        findings: [
          { topic: 'value', weight: 'cause', text: 'It was computed when `region.value` was "South".', runs: [run] },
        ],
      }),
    }),
  },
};

export const Empty = barStory({ panel, host: { pointing: host.pointing } });
export const Run = barStory({ panel, host, clicks: ['120 → 0 rows', 'sales'] });
export const Selected = barStory({ panel: 'layout', host, clicks: ['Explain it in the Inspect panel'] });
export const Pointing = barStory({ host, clicks: [/^Point at something/] });
