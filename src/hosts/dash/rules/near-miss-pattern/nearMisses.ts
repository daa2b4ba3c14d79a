import { nearest } from '../../../../diagnostics/nearest';
import { wildcardOf } from '../../renderer/ids';

type DictId = Record<string, unknown>;

export interface Difference {
  /** Keys of the component that the pattern does not have. */
  lacks: string[];
  extra: string[];
  /** The key whose fixed value is nearly the same. */
  differs?: string;
  /** A wildcard's name that the pattern has as plain text. */
  quoted?: string;
}

/** How a component's id differs from a pattern, if there is only one small difference. */
export function nearMiss(pattern: DictId, id: DictId): Difference | undefined {
  const lacks = Object.keys(id).filter((key) => !Object.hasOwn(pattern, key));
  const extra = Object.keys(pattern).filter((key) => !Object.hasOwn(id, key));
  const fixed = Object.keys(pattern).filter((key) => Object.hasOwn(id, key) && !wildcardOf(pattern[key]));
  const [differs, ...more] = fixed.filter((key) => pattern[key] !== id[key]);
  if (differs === undefined) {
    const differsByOneKey = Math.max(lacks.length, extra.length) === 1;
    return differsByOneKey && fixed.length > 0 ? { lacks, extra } : undefined;
  }
  if (lacks.length || extra.length) return undefined;
  const quoted = String(pattern[differs]);
  const isWildcardName = (key: string) => /^(MATCH|ALL|ALLSMALLER)$/.test(String(pattern[key]));
  if ([differs, ...more].every(isWildcardName)) return { lacks, extra, quoted };
  if (more.length) return undefined;
  const [wanted, actual] = [String(pattern[differs]), String(id[differs])];
  // "row-1" and "row-2" are two different ids, and not a typo.
  const isTypo = wanted === actual || (!/\d/.test(wanted + actual) && nearest(wanted, [actual]) !== undefined);
  return isTypo ? { lacks, extra, differs } : undefined;
}
