import type { Source } from '../utils/signal';

/** What to call an id that is hard to read. */
export interface IdLabel {
  /** Differs from the text of every other id. It gets better as the page shows more. */
  text: string;
  /** How many characters to set aside. It does not follow the text, so a better text moves nothing. */
  room: number;
}

/** Labels a set of ids, apart from those that read well as they are. */
export type Labeller = (ids: readonly string[]) => Source<ReadonlyMap<string, IdLabel>>;
