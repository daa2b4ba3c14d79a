import { type CallFacts, type Fault, lineTextOf, namesIn, userFrame } from '../../model/fault';
import type { Explanation } from '../../model/insight';
import type { Rule } from '../rule';

type Argument = CallFacts['arguments'][number];

interface Mismatch {
  message: RegExp;
  /** How the argument's value is printed. */
  value: RegExp;
  /** `type` is that of the component which the value comes from. */
  explain(argument: Argument, type: string | undefined): Explanation;
}

const MISMATCHES: Mismatch[] = [
  {
    message:
      /^can only concatenate str \(not "(int|float)"\)|^can't multiply sequence by non-int of type '(float|str)'|'str' and '(int|float)'|'(int|float)' and 'str'|^Invalid comparison between dtype=u?(int|float)\d+ and str|^'str' object cannot be interpreted as an integer/,
    value: /^'-?[\d.]+'$/,
    explain: ({ name, value, source }, type) => ({
      cause: `\`${name}\` is the text \`${value}\` and not a number, because that is what \`${source}\` holds.`,
      fix: `To calculate with it, ${type === 'Input' ? 'give that `Input` `type="number"` and a number as its `value`, or ' : ''}write \`${value.includes('.') ? 'float' : 'int'}(${name})\`.`,
    }),
  },
  {
    message: /^only list-like objects are allowed to be passed to isin\(\), you passed a .(str|int|float)/,
    value: /^['\d-]/,
    explain: ({ name, source }, type) => ({
      cause: `\`${name}\` is a single value and not a list, because that is what \`${source}\` holds.`,
      fix: `Compare with \`== ${name}\`.${type === 'Dropdown' ? ' For several choices, give that `Dropdown` `multi=True` and a list as its `value`.' : ''}`,
    }),
  },
  {
    message: /^'list' object has no attribute|^list indices must be integers or slices, not (str|list)/,
    value: /^\[\{/,
    explain: ({ name, source }) => ({
      cause: `\`${name}\` is a list of dicts, one for each row, because that is what \`${source}\` holds.`,
      fix: `To use it as a table, write \`pd.DataFrame(${name})\`.`,
    }),
  },
  {
    message: /Lengths must match|^Lengths of operands do not match|unhashable type: 'list'/,
    value: /^\[[^{]/,
    explain: ({ name, source }) => ({
      cause: `\`${name}\` is a list and not a single value, because that is what \`${source}\` holds.`,
      fix: `Go through its values one by one. To filter a table by them, write \`.isin(${name})\` in place of \`== ${name}\`.`,
    }),
  },
];

/** Those that the failing expression uses, and that still have the value that Dash gave them. */
function failingArguments({ trace, call }: Fault): Argument[] {
  const frame = userFrame(trace);
  if (!frame || !call) return [];
  const used = namesIn(lineTextOf(frame).slice((frame.column ?? 1) - 1, frame.endColumn && frame.endColumn - 1));
  return call.arguments.filter(
    ({ name, value }) => used.has(name) && frame.locals?.some((local) => local.name === name && local.value === value),
  );
}

/** A component gave the callback another type of value than its code expects. */
export const argumentType: Rule = ({ fault, app }) => {
  const mismatch = MISMATCHES.find(({ message }) => message.test(fault.trace.message));
  const argument = mismatch && failingArguments(fault).find(({ value }) => mismatch.value.test(value));
  if (!mismatch || !argument) return undefined;
  return { explanation: mismatch.explain(argument, app.component(argument.source.replace(/\.\w+$/, ''))?.type) };
};
