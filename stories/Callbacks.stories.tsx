import { createSignal } from '../src/model/source';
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

export const Empty = barStory({ panel, host: { callbacks: createSignal([]) } });
export const Typical = barStory({ panel, host });
export const Cycle = barStory({ panel, host: { callbacks: createSignal(cycle) } });
export const Table = barStory({ panel, host, clicks: ['Table', 'choose_tank'] });
export const Runs = barStory({ panel, host, clicks: ['Runs', /^choose_tank/] });
export const Huge = barStory({ panel, host: { callbacks: createSignal(many) }, clicks: ['Fit the whole graph'] });
export const Disconnected = barStory({ panel, host, fill: disconnect });
export const TooMany = barStory({
  panel,
  host: { callbacks: createSignal(times(20_001, (index) => callback(`step_${index}`, [], []))) },
  clicks: [/^Show more/],
});
