import type { Fix } from './fix';
import type { LabelledPlace } from './places';

type Awaitable<T> = T | Promise<T>;

type Places = Awaitable<LabelledPlace | LabelledPlace[] | undefined>[];

/** An explanation as a rule writes it. A fix that has no imports and no edits may be just its sentence. */
export interface RuleExplanation {
  cause: string;
  listing?: string;
  fix?: Fix | string;
}

export interface RuleResult {
  explanation: RuleExplanation;
  /** The lines to show, the one to mend first. A check gives a function, so that only a new warning asks the server. */
  places?: Places | (() => Places);
  /** They say more than the user's own frames do. */
  placesLead?: boolean;
  /** The callback at fault, where the fault itself does not say. */
  callback?: { id: string; name?: string };
}

/** A mistake that raises nothing. The same message about the same callback is listed once. */
export interface RuleWarning extends RuleResult {
  message: string;
}

/**
 * Recognises one kind of mistake. Where it is not sure, it says nothing.
 * `Case` is what its host knows about a fault, and `Page` what it knows about the running app.
 */
export interface Rule<Case, Page> {
  /** Its folder's name. Users silence it by this, so it never changes. */
  id: string;
  /** The mistake in one line, for the manual. */
  title: string;
  /** Where both recognise a fault, those rules win. */
  yieldsTo?: readonly string[];
  /** Where both recognise a fault, this rule wins. */
  overrides?: readonly string[];
  /** It says less than any other rule would, and yields to them all. */
  isFallback?: boolean;
  explain?(given: Case): Awaitable<RuleResult | undefined>;
  check?(page: Page): Awaitable<RuleWarning[]>;
}

/** Told when a rule throws, which costs only its own finding. */
export type OnRuleFailure = (rule: string, error: unknown) => void;

export async function placesOf({ places = [] }: RuleResult): Promise<LabelledPlace[]> {
  return (await Promise.all(typeof places === 'function' ? places() : places))
    .flat()
    .filter((place) => place !== undefined);
}
