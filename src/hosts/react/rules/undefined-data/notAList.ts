import type { RuleResult } from '../../../../diagnostics/rule';
import { observe } from '../../diagnosis/observedValues';
import type { Case } from '../../diagnosis/reactRule';
import { labelled, type Site } from '../../diagnosis/sources';

function notAState(name: string, method: string, { file }: Site): RuleResult {
  const key = /^this\.state\.(\w+)$/.exec(name)?.[1];
  const first = key && new RegExp(`\\bstate = \\{[^;]*?\\b${key}: (\\{\\}|''|"")`).exec(file.text)?.[1];
  const cause = `Only a list has \`.${method}\`, and \`${name}\` ${first ? `starts as \`${first}\`` : 'is something else'}.`;
  const fix = first
    ? `Use a list as its initial value: \`${key}: []\`.`
    : `Give it a list. An API often returns the list inside an object. For the values of an object, write \`Object.values(${name}).${method}(…)\`.`;
  return { explanation: { cause, fix } };
}

/** A method of lists is called on something else. */
export function notAList({ text, fault }: Case, site: Site): RuleResult | undefined {
  const [, name, method] =
    /^TypeError: ([\w$.?]+?)\??\.(map|filter|forEach|find|reduce) is not a function/.exec(text) ?? [];
  const { scope } = site;
  if (!name || !method || !scope) return undefined;
  const index = scope.hooks.findIndex(({ hook, names }) => hook === 'useState' && names[0] === name);
  const state = scope.hooks[index];
  const since = observe(fault, site, scope)?.stateOf(index)?.since;
  const startsWrong = since ? since === 'start' : /^(\{|['"]|\d)/.test(state?.argument ?? '');
  if (!state || (!startsWrong && since !== 'set')) return notAState(name, method, site);
  const start = state.argument ? `starts as \`${state.argument}\`` : 'starts as something else';
  const cause = `Only a list has \`.${method}\`, and \`${name}\` ${startsWrong ? start : `is not a list after the last call of \`${state.names[1]}\``}.`;
  const fix = startsWrong
    ? 'Use a list as its initial value: `useState([])`.'
    : `Give \`${state.names[1]}\` a list. An API often returns the list inside an object, as in \`answer.items\`. Also, \`push\` returns a number, so to add an item write \`[...${name}, item]\`.`;
  return {
    explanation: { cause, fix },
    places: [labelled(site, state.line, `${name} starts here`)],
    placesLead: false,
  };
}
