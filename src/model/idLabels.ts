import type { Source } from '../utils/signal';

/** The label for an id that is hard to read. */
export interface IdLabel {
  /** A text that differs from that of every other id. It improves as the page shows more. */
  text: string;
  /** How many characters to reserve. It is independent of the text, so that a better text moves nothing. */
  room: number;
}

/** Labels a set of ids, apart from those that read well as they are. */
export type Labeller = (ids: readonly string[]) => Source<ReadonlyMap<string, IdLabel>>;
