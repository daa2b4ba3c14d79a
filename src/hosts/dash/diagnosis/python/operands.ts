/** Helpers for the operands of the failing expression, which many rules use. */

import type { Argument, Operand, Origin } from '../../../../diagnostics/facts';
import type { RuleExplanation, RuleResult } from '../../../../diagnostics/rule';
import type { Case } from '../dashRule';

export interface Traced {
  operand: Operand;
  origin: Origin;
  argument: Argument;
}

export function operandsOf({ facts }: Pick<Case, 'facts'>): Operand[] {
  return facts.expression?.operands ?? [];
}

/** Each operand with each argument of the callback that it derives from, in one of these ways. */
export function tracedOperands(given: Case, ...relations: Origin['relation'][]): Traced[] {
  return operandsOf(given).flatMap((operand) =>
    operand.origins.flatMap((origin) => {
      const argument = given.fault.call?.arguments.find(({ name }) => name === origin.argument);
      return argument && relations.includes(origin.relation) ? { operand, origin, argument } : [];
    }),
  );
}

/** What a rule knows about one kind of value that Dash sends: how it fails, and what to do. */
export interface ArgumentMistake {
  /** The error as `Type: message`. */
  error: RegExp;
  /** The prop that the argument comes from. */
  prop?: RegExp;
  /** How the operand is printed. */
  value?: RegExp;
  /** Default: the argument itself, or a part of it. */
  relations?: Origin['relation'][];
  explain(traced: Traced, given: Case): RuleExplanation | false | undefined;
}

/** The first mistake that fits an operand of the failing expression. */
export function explainArgumentMistake(mistakes: readonly ArgumentMistake[], given: Case): RuleResult | undefined {
  const title = `${given.fault.trace.type}: ${given.fault.trace.message}`;
  for (const { error, prop, value, relations = ['same', 'part'] as const, explain } of mistakes) {
    for (const traced of error.test(title) ? tracedOperands(given, ...relations) : []) {
      const fits =
        (prop?.test(traced.argument.end?.prop ?? '') ?? true) &&
        (value?.test(traced.operand.value?.text ?? '') ?? true);
      const explanation = fits && explain(traced, given);
      if (explanation) return { explanation };
    }
  }
  return undefined;
}
