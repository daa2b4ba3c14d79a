import type { DetailedRun } from '../src/model/callbacks';
import type { Offer } from '../src/model/capabilities';
import { createSignal } from '../src/utils/signal';
import { barStory, disconnect } from './barStory';
import { callback, callbacks, runs, times } from './samples';

export default { title: 'Callbacks' };

const panel = 'callbacks';
const host = { callbacks: createSignal(callbacks), runs: createSignal(runs) };
const many = times(1000, (index) =>
  callback(`step_${index}`, ['store.data', `cell-${index >> 2}.value`], [`out-${index}.children`]),
);
const cycle = [
  callback('to_metres', ['feet.value'], ['metres.value']),
  callback('to_feet', ['metres.value'], ['feet.value']),
];

const generated = {
  'e3e70682-c209-4cac-629f-6fbed82c07cd': 'Dropdown "Species"',
  'f728b4fa-4248-5e3a-0a5d-2f346baa9455': 'Graph "Petal widths"',
  'eb1167b3-67a9-c378-7c65-c1e582e2e662_finished': '#eb11_finished',
};
const [species, ...results] = Object.keys(generated);
const labelled: Offer = {
  callbacks: createSignal([
    callback('filter_petals', [`${species}.value`], [`${results[0]}.figure`, `${results[1]}.data`]),
  ]),
  labels: {
    load: async () => () =>
      createSignal(new Map(Object.entries(generated).map(([id, text]) => [id, { text, room: 30 }]))),
  },
};
const failure: DetailedRun = { id: 1, callback: 'step_700', status: 'failed', start: 0, end: 40 };

export const Empty = barStory({ panel, host: { callbacks: createSignal([]) } });
export const Typical = barStory({ panel, host });
export const Cycle = barStory({ panel, host: { callbacks: createSignal(cycle) } });
export const GeneratedIds = barStory({ panel, host: labelled });
export const OpenOnFailure = barStory({
  panel,
  host: { callbacks: createSignal(many), runs: createSignal([failure]) },
});
export const Table = barStory({ panel, host, clicks: ['Table', 'choose_tank'] });
export const Runs = barStory({ panel, host, clicks: ['Runs', /^choose_tank/] });
export const Huge = barStory({ panel, host: { callbacks: createSignal(many) }, clicks: ['Fit the whole graph'] });
export const Disconnected = barStory({ panel, host, fill: disconnect });
export const TooMany = barStory({
  panel,
  host: { callbacks: createSignal(times(20_001, (index) => callback(`step_${index}`, [], []))) },
  clicks: [/^Show more/],
});
