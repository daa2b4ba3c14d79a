import type { Explanation } from '../diagnostics/diagnostic';
import type { Place } from '../diagnostics/places';

/** A file that the page loads, or that its author may expect it to. */
export interface Asset {
  kind: 'script' | 'stylesheet' | 'icon';
  name: string;
  /** Absolute. */
  url: string;
  /** Who put it on the page, such as `assets/vendor/` or a library's name. */
  origin: string;
  isLibrary?: boolean;
  /**
   * `listed`: the page names it, and the browser has not said more. `crashed`: a script arrived, and threw as it ran.
   * `deleted`: the page has loaded it, and its file is gone since.
   */
  status: 'loaded' | 'failed' | 'crashed' | 'deleted' | 'listed' | 'replaced' | 'left out';
  httpStatus?: number;
  bytes?: number;
  ms?: number;
  /** The part of the URL that changes with the file, so that no stale copy is used. */
  stamp?: string;
  explanation?: Explanation;
  /** The line of the app that names it. */
  place?: Place;
}

export interface AssetReport {
  /** In the order in which the page loaded them; those left out come last. */
  assets: Asset[];
  /** What is surprising about the whole, and not about one file. */
  notes: Explanation[];
  metas: { name: string; content: string }[];
  lastChange?: { name: string; time: number; isSwap: boolean };
}
