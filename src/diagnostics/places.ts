/** Consecutive lines of a file; `start` is the number of the first. */
export interface Excerpt {
  start: number;
  lines: string[];
}

/** A line of source code. */
export interface Place {
  /** The name to show, such as `pages/sales.py`. */
  file: string;
  /** The full path or URL. */
  path?: string;
  line?: number;
  /** Counted from 1. */
  column?: number;
  endColumn?: number;
  source?: Excerpt;
}

export interface LabelledPlace {
  /** Why it is shown, such as "read_tank returns here". */
  label: string;
  place: Place;
}

export interface Variable {
  name: string;
  value: string;
}

export interface Frame extends Place {
  function?: string;
  /** The package that holds it; absent in the user's own code. */
  library?: string;
  locals?: Variable[];
  /** By this the console asks the server for it. */
  id?: string;
}
