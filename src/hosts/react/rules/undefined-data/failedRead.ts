/** Finds the read that threw "Cannot read properties of undefined", and what its value really was. */
import type { FunctionOutline, MemberRead } from '../../../../../protocol/outline';
import { type Observation, type Observed, observe } from '../../diagnosis/observedValues';
import type { Case } from '../../diagnosis/reactRule';
import type { Site } from '../../diagnosis/sources';

export interface FailedRead extends MemberRead {
  site: Site;
  scope: FunctionOutline;
  /** `undefined` or `null`. */
  blank: string;
  /** The error came from destructuring, and not from `.member`. */
  isUnpacking: boolean;
  observation?: Observation;
  /** Where the undefined or null value was observed in the component. */
  seen?: Observed;
  /** Other items of the same list have a value there. */
  otherItemsHaveValue: boolean;
}

export function failedRead({ text, fault }: Case, site: Site): FailedRead | undefined {
  const read = /^TypeError: Cannot read properties of (?<blank>undefined|null) \(reading '(?<member>.*)'\)/.exec(text);
  const unpacking =
    /^TypeError: Cannot destructure property '(?<member>.*?)' of '.*' as it is (?<blank>undefined|null)/.exec(text);
  const { blank, member } = (read ?? unpacking)?.groups ?? {};
  const { scope } = site;
  if (!blank || !scope) return undefined;
  const observation = observe(fault, site, scope);
  const onLine = scope.memberReads.filter((one) => one.line === site.line && (one.member ?? member) === member);
  const candidates = onLine.flatMap((one) => {
    const values = (one.origin && observation?.valuesAt(one.origin)) ?? [];
    const seen = values.find(({ value }) => value === (blank === 'null' ? null : undefined));
    // A read whose value was seen to be there is not the one that failed.
    return values.length && !seen
      ? []
      : { ...one, seen, otherItemsHaveValue: values.some(({ value }) => value !== undefined) };
  });
  const [first] = candidates;
  const isOnlyOne = candidates.every(({ owner }) => owner === first?.owner);
  return first && isOnlyOne ? { ...first, site, scope, blank, isUnpacking: !!unpacking, observation } : undefined;
}
