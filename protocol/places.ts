/** Consecutive lines of a file. */
export interface Excerpt {
  /** The number of the first line. */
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
  /** Columns are counted from 1. */
  column?: number;
  endColumn?: number;
  source?: Excerpt;
  /** The user's names in that source, each with the key by which the server gives its definition. */
  names?: Record<string, string>;
}

export interface LabelledPlace {
  /** Why the place is shown, such as "read_tank returns here". */
  label: string;
  place: Place;
}

export interface Variable {
  name: string;
  value: string;
}

export interface Frame extends Place {
  function?: string;
  /** The package that holds the code. It is absent in the user's own code. */
  library?: string;
  locals?: Variable[];
  /** The id by which the console asks the server for this frame. */
  id?: string;
}
