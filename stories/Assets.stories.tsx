import type { Asset, AssetReport } from '../src/model/assets';
import { createSignal } from '../src/utils/signal';
import { barStory, disconnect, type Scene } from './barStory';
import { times } from './samples';

export default { title: 'Assets' };

function asset(name: string, changes?: Partial<Asset>): Asset {
  const kind = name.endsWith('.css') ? 'stylesheet' : 'script';
  return {
    kind,
    name,
    url: `/assets/${name}`,
    origin: 'assets/',
    status: 'loaded',
    bytes: 1840,
    ms: 12,
    stamp: '1767614400',
    ...changes,
  };
}

function assetsStory(report: Partial<AssetReport>, scene?: Scene) {
  const read = async () => ({ assets: [], notes: [], metas: [], ...report });
  return barStory({ panel: 'assets', host: { assets: { changes: createSignal(0), read } }, ...scene });
}

const typical = {
  assets: [
    asset('_favicon.ico', { kind: 'icon', origin: 'dash', isLibrary: true }),
    asset('look.css', { status: 'replaced' }),
    asset('react.js', { origin: 'dash', isLibrary: true }),
    asset('vendor.js', { origin: 'assets/vendor/' }),
    asset('look.css'),
  ],
  metas: [{ name: 'viewport', content: 'width=device-width' }],
  lastChange: { name: 'look.css', time: Date.now(), isSwap: true },
};
const surprises = [
  asset('10-a.js', {
    explanation: { cause: 'It loads before `9-b.js`.', fix: { message: 'Give the numbers the same length.' } },
  }),
  asset('menu.js', { status: 'crashed', explanation: { cause: 'It threw an error as it ran.' } }),
  asset('old.css', { status: 'deleted', explanation: { cause: 'Its file was deleted.' } }),
  asset('chart.js', {
    origin: 'external_scripts',
    status: 'failed',
    place: { file: 'app.py', line: 3 },
    explanation: { cause: 'It comes from `cdn.test`, which cannot be reached.' },
  }),
  asset('helpers.js', {
    origin: 'index template',
    status: 'failed',
    explanation: { cause: "Dash answers an unknown path with the app's own page." },
  }),
  asset('draft.js', { status: 'left out', explanation: { cause: '`assets_ignore="draft"` leaves it out.' } }),
];

export const Empty = assetsStory({});
export const Typical = assetsStory(typical);
export const Surprises = assetsStory({ assets: surprises });
export const Narrow = assetsStory({ assets: surprises }, { preferences: { dock: 'right', width: 400 } });
export const WrongFolder = assetsStory({
  notes: [
    {
      cause: 'Dash looks for assets in `/app/assets`. There are some in `/app/asset`.',
      fix: { message: 'Move them there.' },
    },
  ],
});
export const Huge = assetsStory({ assets: times(300, (index) => asset(`part-${index}.js`)) });
export const Disconnected = assetsStory(typical, { fill: disconnect });
