import { formatProp } from '../../../../model/callbacks';
import type { DashRule, Explain } from '../../diagnosis/dashRule';

const PARAMETERS = /^(?:async\s*)?(?:(?:function)?[\s\w$]*\(([\s\w$,]*)\)|([\w$]+)\s*=>)/;

/** A clientside callback read a member of an argument that is null. */
const blankScriptArgument: Explain = ({ fault: { trace }, facts, callback, app }) => {
  const member = /^Cannot read properties of (?:null|undefined) \(reading '(.*)'\)$/.exec(trace.message)?.[1];
  const script = member && callback && app.scriptOf(callback);
  if (!script) return undefined;
  const [, listed, sole] = PARAMETERS.exec(script.slice(0, 1000)) ?? [];
  const parameters = (listed ?? sole ?? '').split(',').map((name) => name.trim());
  const sources = [...callback.inputs, ...(callback.state ?? [])].map(formatProp);
  const empty = facts.emptyInputs ?? [];
  const reads = [...script.matchAll(/(?<![\w$.])([\w$]+)(?:\.([\w$]+)|\[(\d+)\])/g)];
  const index = parameters.findIndex(
    (name, at) =>
      empty.includes(sources[at] ?? '') && reads.some((read) => read[1] === name && (read[2] ?? read[3]) === member),
  );
  // If the script also reads that member of something that is not an argument, that value may be the empty one.
  const ofParameters = reads.filter(([, owner = '', name]) => parameters.includes(owner) && name === member);
  const isAlsoReadElsewhere = script.split(`.${member}`).length - 1 > ofParameters.length;
  if (index < 0 || isAlsoReadElsewhere) return undefined;
  return {
    explanation: {
      cause: `\`${parameters[index]}\` has no value, because \`${sources[index]}\` is empty.`,
      fix: `Start the function with \`if (${parameters[index]} == null) return dash_clientside.no_update;\`, or give \`${sources[index]}\` a value in the layout.`,
    },
  };
};

export default {
  id: 'blank-script-argument',
  title: 'A clientside callback reads an argument that has no value',
  explain: blankScriptArgument,
} satisfies DashRule;
