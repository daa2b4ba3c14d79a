import type { Explain, ReactRule } from '../../diagnosis/reactRule';
import { labelled } from '../../diagnosis/sources';

const MISMATCH =
  /Hydration failed|A tree hydrated but|did not match\. Server|does not match server-rendered HTML|Expected server HTML to contain/;

/** What differs between a server and a browser, or between two moments. */
const VARYING_CODE: [RegExp, string][] = [
  [
    /Math\.random\(\)|crypto\.randomUUID\(\)|\b(uuid|uuidv4|nanoid)\(\)/,
    'gives a different value each time. For an id, use `useId()`',
  ],
  [/Date\.now\(\)|new Date\(\)/, 'gives a different time in each call'],
  [/\.toLocale\w*String\(\)/, 'depends on the language and the time zone of each machine'],
  [
    /typeof (window|document)\b|\b(localStorage|sessionStorage|navigator)\b|\bwindow\.\w+/,
    'exists only in the browser',
  ],
];

const hydrationMismatch: Explain = ({ text, element, component }) => {
  if (!MISMATCH.test(text)) return undefined;
  const site = element?.scope ? element : component;
  const lines = site?.scope ? site.file.text.split(/\r\n|\r|\n/).slice(site.scope.line - 1, site.scope.endLine) : [];
  const isInEffect = (line: number) =>
    site?.scope?.hooks.some(
      (hook) => /Effect$|^useCallback$/.test(hook.hook) && hook.line <= line && line <= hook.endLine,
    );
  const suspects = lines.flatMap((code, index) => {
    const line = (site?.scope?.line ?? 1) + index;
    const [pattern, reason] = VARYING_CODE.find(([one]) => one.test(code)) ?? [];
    return pattern && !isInEffect(line) && !/\bon[A-Z]\w*=/.test(code)
      ? { line, code: pattern.exec(code)?.[0], reason }
      : [];
  });
  const [suspect] = suspects;
  const start = `${site?.scope ? `\`${site.scope.name}\`` : 'The app'} rendered different content in the browser and on the server`;
  return {
    places: site && suspect && [labelled(site, suspect.line, 'this differs between the server and the browser')],
    explanation: {
      cause: suspect ? `${start}: \`${suspect.code}\` ${suspect.reason}.` : `${start}.`,
      fix: 'Use an initial value that is the same on the server and in the browser. Then set the real value in a `useEffect`.',
    },
  };
};

export default {
  id: 'hydration-mismatch',
  title: 'A component that renders one thing on the server and another in the browser',
  explain: hydrationMismatch,
} satisfies ReactRule;
