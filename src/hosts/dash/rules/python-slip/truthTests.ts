/** A column or a table where Python needs one True or False. */
import type { TruthTest } from '../../../../diagnostics/facts';
import type { RuleExplanation } from '../../../../diagnostics/rule';

const CAUSES = {
  precedence: '`&` and `|` bind more tightly than a comparison does.',
  'and-or': '`and` and `or` need one True or False, but a comparison of a column gives one for each row.',
  in: '`in` tests one value, and not each row of a column.',
  chain: 'A chain such as `a <= x <= b` does not work on a column.',
  not: '`not` needs one True or False, but a test of a column gives one for each row.',
  condition: 'This condition needs one True or False, but a test of a column gives one for each row.',
};
const REMEDIES = {
  precedence: 'Put each comparison into brackets',
  'and-or': 'Write `&` for `and` and `|` for `or`, with brackets',
  in: 'Use `.isin(…)`',
  chain: 'Compare twice',
  not: 'Write `~` for `not`',
  condition: '',
};

/** `type` is that of the value whose truth was needed. Without it, an `&` or `|` itself has failed. */
export function explainTruthTest(test: TruthTest, type: string | undefined): RuleExplanation | undefined {
  const { kind, subject, isCondition, rowByRow } = test;
  if (!type && kind !== 'precedence') return undefined;
  const cause = CAUSES[kind];
  const needsOneAnswer = isCondition && (test.hasRows || !!type);
  if (rowByRow && !needsOneAnswer) return { cause, fix: `${REMEDIES[kind]}: \`${rowByRow}\`.` };
  if (rowByRow && type !== 'DataFrame') {
    return {
      cause,
      fix: `Write \`(${rowByRow}).any()\` if one row is enough, or \`.all()\` in place of \`.any()\` for every row. To choose a value for each row, use \`np.where\`.`,
    };
  }
  if (kind === 'precedence' || kind === 'in' || kind === 'chain') return { cause };
  const whole = `A whole ${type === 'array' ? 'array' : `\`${type}\``} is neither True nor False`;
  if (test.isSubjectTest) {
    return {
      cause: `${whole}, and \`${subject}\` gives one.`,
      fix: 'Make each part a comparison of its own, in brackets, and join them with `&` or `|`. In an `if`, end with `.any()`.',
    };
  }
  return {
    cause: `${whole}, so \`${subject}\` cannot be tested by itself.`,
    fix: `Test what you mean: \`len(${subject}) > 0\` for any rows, or \`${subject} is not None\`.`,
  };
}
