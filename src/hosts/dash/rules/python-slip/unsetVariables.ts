/** A variable that its function reads before it has set it. */
import type { Argument, UnsetVariable } from '../../../../diagnostics/facts';
import type { RuleExplanation } from '../../../../diagnostics/rule';
import { needing } from '../../diagnosis/python/imports';

function explainShadowing({ name, outside, isUpdate, setters: [first] }: UnsetVariable): RuleExplanation {
  const other = outside === 'global' ? 'the one at the top of the file' : `Python's own \`${name}\``;
  const cause = `This function also ${first?.kind === 'import' ? 'imports' : 'assigns to'} \`${name}\`, on line ${first?.line}, so Python treats it as a new local variable, not as ${other}.`;
  if (first?.kind === 'import') return { cause, fix: `Remove the import of \`${name}\` on line ${first.line}.` };
  if (outside === 'builtin') return { cause, fix: `Give your variable another name, such as \`${name}_value\`.` };
  return {
    cause,
    fix: isUpdate
      ? `Keep \`${name}\` in a \`dcc.Store\`, or write \`global ${name}\` at the start of the function. All visitors share a global variable.`
      : `Start the function with \`${name}_shown = ${name}\`, and use \`${name}_shown\` instead of \`${name}\` in the rest of the function.`,
  };
}

function explainEarlyRead({ name, line, loopLine, setters }: UnsetVariable): RuleExplanation {
  const [first] = setters;
  const isSetLater = first?.order === 'later';
  const cause = isSetLater
    ? `Line ${line} reads \`${name}\`, but it is first set on line ${first.line}.`
    : `Line ${line} needs the old value of \`${name}\`, and this function has not given it one yet.`;
  if (isSetLater && !loopLine) return { cause, fix: `Move line ${line} below line ${first.line}, or remove it.` };
  return { cause, fix: `Give \`${name}\` a starting value before line ${loopLine ?? line}.` };
}

export function explainUnsetVariable(variable: UnsetVariable, given: readonly Argument[]): RuleExplanation | undefined {
  const { name, outside, setters } = variable;
  const earlier = setters.filter(({ order }) => order === 'earlier');
  const last = earlier.at(-1);
  if (last?.kind === 'except') {
    return {
      cause: `\`${name}\` exists only inside the \`except\` block on line ${last.line}.`,
      fix: `Copy it to another variable in that block, and set that one to \`None\` before the \`try\`.`,
    };
  }
  if (earlier.some(({ kind }) => kind === 'del') || !setters.length) return undefined;
  // A variable that merely has the name of a built-in, such as `id`, is set under a condition like any other.
  if (outside === 'global' || (outside && setters[0]?.order === 'same')) return explainShadowing(variable);
  if (!last) return explainEarlyRead(variable);
  const block = earlier[0]?.block;
  if (!block) return undefined;
  const values = given.filter((one) => one.name).map((one) => `\`${one.name}=${one.value.slice(0, 40)}\``);
  const when = values.length ? ` with ${values.slice(0, 3).join(', ')}` : '';
  const setFirst = `Give \`${name}\` a value before the \`${block.keyword}\` on line ${block.line}`;
  return {
    cause: `None of the lines that set \`${name}\` ${block.keyword === 'try' ? 'finished' : 'ran'} in this call${when}.`,
    fix:
      block.keyword === 'if'
        ? needing(['dash'], `${setFirst}, or add an \`else\` that sets it or returns \`dash.no_update\`.`)
        : `${setFirst}.`,
  };
}
