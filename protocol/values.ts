/** What the lines of a run produced. Everything here is text or a number, and secrets are masked. */
import type { Integer } from './numbers';
import type { LabelledPlace, Place } from './places';

export interface ColumnSummary {
  name: string;
  type: string;
  /** Those of the first rows. */
  values: string[];
  /** Absent where the table was too large to count them. */
  missing?: Integer;
}

export interface TraceSummary {
  type: string;
  /** The length of each array of points, such as `x`. */
  lengths: Record<string, Integer>;
}

export interface ValueSummary {
  /** A `mask` is a column of booleans. `plain` is a scalar, or an object of which only the type is shown. */
  kind: 'plain' | 'collection' | 'table' | 'column' | 'mask' | 'figure';
  text?: string;
  /** The items of a collection, or the traces of a figure. */
  length?: Integer;
  rows?: Integer;
  columnCount?: Integer;
  /** How many rows of a mask are true. */
  matches?: Integer;
  /** Only for the first few tables that a run assigns or returns. */
  columns?: ColumnSummary[];
  index?: string[];
  traces?: TraceSummary[];
}

/** No row equals a value, and none could. */
export interface NeverMatches {
  reason: 'type' | 'case';
  /** The code of the column and of the value. In a Polars filter, they are the name of the column and the value. */
  column: string;
  expression: string;
  value: string;
  /** For `type`: what the value is. The column holds the other kind. */
  valueKind?: 'text' | 'number';
  /** For `case`: the column's value that differs only in letter case. */
  similar?: string;
}

/** A merge added rows, and these keys are not unique in the right table. */
export interface RepeatedKey {
  keys: string[];
  table: string;
}

/** The rows of a merge's two tables whose key the other table lacks. */
export interface UnmatchedRows {
  keys: string[];
  /** The left rows are in the result with missing values, or else they are left out of it. */
  areKept: boolean;
  left: Integer;
  /** Only for a merge that keeps these rows. */
  right: Integer;
}

export interface LineValue {
  /** `changed` is a variable after one of its methods was called for its effect. */
  role: 'argument' | 'assigned' | 'changed' | 'step' | 'condition' | 'returned' | 'branch' | 'loop';
  /** The variable, or the code of the step. */
  label: string;
  value: ValueSummary;
  /** The round of each loop around it, outermost first. */
  round?: Integer[];
  /** The rows of the table that the step worked on. */
  rowsBefore?: Integer;
  /** The two sides of a comparison, and the sign or word between them. */
  operands?: string[];
  operator?: string;
  isTaken?: boolean;
  /** How often the branch was taken, of the `rounds` times that it was watched. Only its first entry has these. */
  timesTaken?: Integer;
  rounds?: Integer;
  /** How many of a loop's rounds were watched, if that is not all. */
  watchedRounds?: Integer;
  /** A `while` loop is counted only for its first rounds. */
  mayHaveMoreRounds?: boolean;
  neverMatches?: NeverMatches;
  /** Some values of a column of text in which a comparison found no match. */
  columnValues?: string;
  repeatedKey?: RepeatedKey;
  unmatchedRows?: UnmatchedRows;
  /** The step gave a new table, and the code did nothing with it. */
  isDiscarded?: boolean;
  /** How many values the step left missing that were not missing before. */
  newlyMissing?: Integer;
  sql?: string;
}

export interface RecordedLine {
  line: Integer;
  source: string;
  values: LineValue[];
  /** The names in the condition of an `if` on this line. */
  tested?: string[];
}

/** One call of one function, or some top-level statements of a module. */
export interface RecordedFrame {
  /** Absent for top-level statements. */
  function?: string;
  place: Place;
  /** 0 for the outermost. A frame follows the one that called it. */
  depth: Integer;
  /** The line of the call in that frame. */
  callLine?: Integer;
  lines: RecordedLine[];
  failedLine?: Integer;
}

/** The top-level statements that made module-level values which a run used. */
export interface RecordedOrigin {
  variables: string[];
  /** False where the import was not recorded. The frames then have source, and no values. */
  isRecorded: boolean;
  frames: RecordedFrame[];
  /** The lines inside functions that can change these variables later. Each label is a variable's name. */
  writers?: LabelledPlace[];
}

export interface RunValues {
  /** `unrecorded`: the function is a lambda, a library's wrapper or a background job, or the run is no longer kept. */
  status: 'recorded' | 'unrecorded' | 'off' | 'locked';
  frames: RecordedFrame[];
  origins: RecordedOrigin[];
  /** The run produced more values or calls than are kept. */
  isCut?: boolean;
}

export interface RunValuesRequest {
  /** The id that the page gave to the run's request. */
  request: string;
}
