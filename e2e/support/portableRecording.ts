/** Takes out of a recording all that belongs to one machine or one run, and what is large and the same in all. */
import { ROOT } from '../../scripts/commands.mjs';
import type { Frame } from '../../src/diagnostics/places.ts';
import type { Recording } from '../../src/ruleTests/recording.ts';

const REPLACEMENTS: [RegExp, string][] = [
  [/(?<=["\s(])\/[^"\s(]*\/site-packages\//g, '/site-packages/'],
  [/(?<=["\s(])\/[^"\s(]*\/lib\/python3\.\d+\//g, '/python/'],
  // Dash and Vite put a file's time or digest into its address.
  [/(\.v[\w-]+m)\d{9,}/g, '$10'],
  [/([?&](?:m|t))=\d{9,}(\.\d+)?/g, '$1=0'],
  [/([?&]v)=[\da-f]{8}\b/g, '$1=0'],
  // A chunk of the bar has two digests, from its own build and from Vite's.
  [/\b\w+(-[\w-]{8}){2}\.js\b/g, 'dash-devbar.js'],
  [/-[\w-]{8}\.js\b(?=\?v=|","path":"[^"]*\.vite)/g, '.js'],
  [/(__react[A-Za-z]+\$|_reactListening)[a-z\d]+/g, '$1'],
  [/\?endId=[\w~-]+/g, ''],
  // An example of a hydration mismatch draws a random number.
  [/(?<= )0\.\d{12,}/g, '0.5'],
  [/ at 0x[\da-f]+/g, ' at 0x0'],
];

/** The values of these keys are random or are times. Equal ids stay equal. */
const ID_KEYS = ['occurrence', 'request', 'match'];
const ZEROED_KEYS = ['seq', 'duration', 'pid', 'digest'];

const sorted = (object: object) => Object.fromEntries(Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1)));

function sortedDeeply(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sortedDeeply);
  if (typeof value !== 'object' || !value) return value;
  return sorted(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, sortedDeeply(item)])));
}

const MAX_LIBRARY_FRAMES = 8;

/** Of libraries, the innermost frames are kept, by name alone. The bar's own change with each build, and are left out. */
function portableFrames(frames: Frame[]): Frame[] {
  const libraries = frames.filter(({ library, path = '' }) => library && !/_devbar\/|dash[-_]devbar/.test(path));
  return frames.flatMap((frame) => {
    if (!frame.library) return { ...frame, id: undefined };
    const { file, path, function: name, library } = frame;
    return libraries.slice(0, MAX_LIBRARY_FRAMES).includes(frame) ? { file, path, function: name, library } : [];
  });
}

export function portable(json: string, { folder, url }: { folder: string; url: string }): Recording {
  const { host } = new URL(url);
  let text = json.replaceAll(host, '127.0.0.1:8050');
  for (const [from, to] of [
    [folder, '/app'],
    [ROOT, '/project/'],
  ] as const) {
    text = text.replaceAll(from, to).replaceAll(encodeURIComponent(from), encodeURIComponent(to));
  }
  for (const [pattern, replacement] of REPLACEMENTS) text = text.replace(pattern, replacement);

  const ids = new Map<string, string>();
  const recording: Recording = JSON.parse(text, (key, value) => {
    if (ZEROED_KEYS.includes(key) && typeof value === 'number') return 0;
    if (key.endsWith('_timestamp') && value > 0) return 1;
    if (key === 'time' && value > 1e9) return 0;
    if (ID_KEYS.includes(key) && typeof value === 'string' && !value.includes(' ')) {
      if (!ids.has(value)) ids.set(value, `id-${ids.size + 1}`);
      return ids.get(value);
    }
    // The script with Dash's settings holds a token.
    if (value?.type === 'application/json' && value.text) return { ...value, text: '{}' };
    // Plotly's default template is 7 kB in every figure.
    if (key === 'template' && value?.data?.scatter && value.layout) return { data: {}, layout: {} };
    // The first lines of React's component stack are enough, and the addresses in it change with each build.
    if (key === 'stack' && typeof value === 'string')
      return value
        .replace(/ \(.*\)| http.*/g, '')
        .split('\n', 2)
        .join('\n');
    return key === 'frames' && Array.isArray(value) ? portableFrames(value) : value;
  });
  // The body of a request is a part of its route's key, and it may hold an id too.
  const withPortableIds = (route: string) => route.replace(/(?<=")[\w-]+(?=")/g, (word) => ids.get(word) ?? word);
  const routes = Object.entries(recording.routes).map(([route, answer]) => [withPortableIds(route), answer]);
  // Questions are asked in any order.
  const settled = {
    ...recording,
    routes: sorted(Object.fromEntries(routes)),
    browser: sortedDeeply(recording.browser),
  };
  return JSON.parse(JSON.stringify(settled));
}
