/** A column or a table where Python needs one True or False. */
import type { TruthTest } from '../../../../diagnostics/facts';
import type { RuleExplanation } from '../../../../diagnostics/rule';

const CAUSES = {
  precedence: 'Python evaluates `&` and `|` before a comparison such as `==` or `>`.',
  'and-or': '`and` and `or` need one True or False, but a comparison of a column gives one for each row.',
  in: '`in` tests one value, and not each row of a column.',
  chain: 'A chain such as `a <= x <= b` does not work on a column.',
  not: '`not` needs one True or False, but a test of a column gives one for each row.',
  condition: 'This condition needs one True or False, but a test of a column gives one for each row.',
};
const REMEDIES = {
  precedence: 'Put parentheses around each comparison',
  'and-or': 'Replace `and` with `&` and `or` with `|`, and add parentheses',
  in: 'Use `.isin(…)`',
  chain: 'Write two separate comparisons',
  not: 'Replace `not` with `~`',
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
      fix: `Write \`(${rowByRow}).any()\` to test whether at least one row matches. Use \`.all()\` instead of \`.any()\` to test whether all rows match. To choose a value for each row, use \`np.where\`.`,
    };
  }
  if (kind === 'precedence' || kind === 'in' || kind === 'chain') return { cause };
  const whole = `A whole ${type === 'array' ? 'array' : `\`${type}\``} is neither True nor False`;
  if (test.isSubjectTest) {
    return {
      cause: `${whole}, and \`${subject}\` gives one.`,
      fix: 'Write each part as a separate comparison in parentheses, and join the parts with `&` or `|`. In an `if`, end with `.any()`.',
    };
  }
  return {
    cause: `${whole}, so \`${subject}\` cannot be used as a condition.`,
    fix: `Write \`len(${subject}) > 0\` to test whether it has rows, or \`${subject} is not None\` to test whether it exists.`,
  };
}
