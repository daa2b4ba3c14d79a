/** Takes the page's state across a reload, for an edit that changes its scripts or settings. */
import { asList, asNumber, asRecord, asText, parseJson } from '../../../utils/json';
import { CARRIED_STATE } from '../reload/carriedState';
import type { Served } from '../reload/served';
import type { CarriedCalls } from './reruns';
import type { Draft } from './unsavedInput';

const RESTORING_MS = 3000;
const BULKY_PROPS = ['figure', 'rowData'];

export interface Carried {
  /** The layout as the server sent it. The next field is the layout as the page had it. */
  before: unknown;
  live: unknown;
  results: Served['results'];
  calls: CarriedCalls;
  drafts: Draft[];
  scroll: number[];
}

export const scrollPosition = () => [scrollX, scrollY];

/** The page may take a while to grow long enough. The user's own scrolling ends the attempt. */
export function restoreScroll([left = 0, top = 0]: number[]): void {
  const until = Date.now() + RESTORING_MS;
  const abort = new AbortController();
  for (const type of ['wheel', 'pointerdown', 'keydown']) addEventListener(type, () => abort.abort(), abort);
  const attempt = () => {
    if (abort.signal.aborted || Date.now() > until) return abort.abort();
    if (Math.abs(scrollY - top) > 1) scrollTo({ left, top, behavior: 'instant' });
    setTimeout(attempt, 50);
  };
  if (top || left) attempt();
}

/** Saves the state without passwords. If space is short, it also drops figures and rows, which callbacks restore. */
export function carry(served: Served, live: unknown, calls: CarriedCalls, drafts: Draft[]): void {
  const start = {
    address: location.href,
    scroll: scrollPosition(),
    before: parseJson(served.layout),
    live,
    calls,
    drafts,
  };
  const texts = [...new Set(served.results.values())];
  const results = [...served.results].map(([output, text]) => [output, texts.indexOf(text)]);
  const passwordProps = new WeakSet<object>();
  for (const dropped of [[], BULKY_PROPS]) {
    const text = JSON.stringify(dropped.length ? start : { ...start, texts, results }, function (key, value) {
      const isPassword = key === 'value' && (this.type === 'password' || passwordProps.has(this));
      if (/Password/.test(value?.type) && value.props) passwordProps.add(value.props);
      return isPassword || dropped.includes(key) ? undefined : value;
    });
    try {
      sessionStorage.setItem(CARRIED_STATE, text);
      return;
    } catch {}
  }
}

export function takeCarried(): Carried | undefined {
  const { address, before, live, texts, results, calls, drafts, scroll } = asRecord(
    parseJson(sessionStorage.getItem(CARRIED_STATE)),
  );
  sessionStorage.removeItem(CARRIED_STATE);
  if (address !== location.href || !live) return undefined;
  const textAt = (index: unknown) => asList(texts, asText)[Number(index)] ?? '';
  const entries = asList(results, (entry) =>
    Array.isArray(entry) ? ([String(entry[0]), textAt(entry[1])] as const) : undefined,
  );
  return {
    before,
    live,
    results: new Map(entries),
    // Another version of the bar may have written the calls, so only a record of this shape is accepted.
    calls: asRecord(calls).pastCalls ? asRecord(calls) : {},
    drafts: Array.isArray(drafts) ? drafts : [],
    scroll: asList(scroll, asNumber),
  };
}
