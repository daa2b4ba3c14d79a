import { asRecord } from '../../../../utils/json';
import type { Selected } from '../../diagnosis/components/selectors';

export type Props = Record<string, unknown>;

/** A setting that has no effect, or a wrong one, unless another agrees. */
export interface Need {
  kinds: string[];
  /** Selects the setting. */
  at: string;
  /** Nothing is said while a callback may still write one of these props. */
  reads?: string[];
  /** Nothing is said if any callback reads the component. */
  needsCallback?: boolean;
  /** `cause` continues a sentence that starts with the component's name. */
  unmet(setting: Selected, props: Props): { cause: string; fix: string } | false | undefined;
}

export const firstRow = (rows: unknown) => asRecord(Array.isArray(rows) ? rows[0] : undefined);
