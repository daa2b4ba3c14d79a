import type { Explanation } from '../diagnostics/diagnostic';
import type { Place } from '../diagnostics/places';

/** A file that the page loads, or that its author may expect it to. */
export interface Asset {
  kind: 'script' | 'stylesheet' | 'icon';
  name: string;
  /** The absolute URL. */
  url: string;
  /** Who put it on the page, such as `assets/vendor/` or a library's name. */
  origin: string;
  isLibrary?: boolean;
  /**
   * `listed`: the page names the file, and the browser has reported nothing more. `crashed`: a script loaded, and threw
   * as it ran. `deleted`: the page has loaded the file, and it has been deleted since.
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
  /** The assets in load order. Those that the page did not load come last. */
  assets: Asset[];
  /** Notes about the assets as a whole, rather than about one file. */
  notes: Explanation[];
  metas: { name: string; content: string }[];
  lastChange?: { name: string; time: number; isSwap: boolean };
}
