/** Builds the graph of which state, props and context feed which effects, memos and components, from the source. */

import type { FunctionOutline, HookCall } from '../../../../protocol/outline';
import { namesIn } from '../../../diagnostics/trace';
import { type Callback, formatProp, type PropRef } from '../../../model/callbacks';
import { placeIn } from '../diagnosis/sources';
import type { Known } from './components';

const IS_EFFECT = /^use(Layout|Insertion)?Effect$/;
const IS_MEMO = /^use(Memo|Callback)$/;

export const isRerun = ({ hook }: HookCall) => IS_EFFECT.test(hook) || IS_MEMO.test(hook);
export const callbackIdOf = ({ id }: Known, call: HookCall) => `${id}:${call.line}`;

const unique = (refs: PropRef[]) => [...new Map(refs.map((ref) => [formatProp(ref), ref])).values()];

/** Returns the graph's names for a hook's result. Setters and refs never change, so they are left out. */
export function refsOfCall(id: string, call: HookCall, name?: string): PropRef[] {
  if (call.hook === 'useContext' || (call.hook === 'use' && /Context$/.test(call.argument ?? '')))
    return [{ id: call.argument ?? 'Context', prop: 'value' }];
  const names = /^use(State|Reducer)$/.test(call.hook)
    ? call.names.slice(0, 1)
    : /^use(Ref|Id)$/.test(call.hook)
      ? []
      : call.names;
  return names.filter((one) => one && (!name || one === name)).map((prop) => ({ id, prop }));
}

/** The props, state and context behind a piece of code, through the component's own variables. */
export function refsIn(id: string, scope: FunctionOutline, code: string, followed = new Set<string>()): PropRef[] {
  const names = [...namesIn(code.replace(/\bprops\./g, '').replace(/(?<!\.)\.[\w$]+|'[^']*'|"[^"]*"/g, ''))];
  return unique(
    names.flatMap((name) => {
      if (scope.props.includes(name)) return { id, prop: name };
      const call = scope.hooks.find((one) => one.names.includes(name));
      if (call) return refsOfCall(id, call, name);
      const local = followed.has(name) ? undefined : scope.locals.find((one) => one.name === name);
      return local ? refsIn(id, scope, local.reads.join(), followed.add(name)) : [];
    }),
  );
}

function callbacksOf(known: Known, idsByName: Map<string, string>): Callback[] {
  const { id, site } = known;
  const scope = site?.scope;
  if (!site || !scope) return [];
  const reruns = scope.hooks.filter(isRerun).map((call): Callback => {
    const isEffect = IS_EFFECT.test(call.hook);
    const setStates = scope.hooks
      .filter(({ names }) => call.sets.includes(names[1] ?? ''))
      .flatMap((state) => refsOfCall(id, state));
    const inputs = refsIn(id, scope, (call.deps ?? call.reads).join());
    return {
      id: callbackIdOf(known, call),
      name: isEffect ? `${id} effect, line ${call.line}` : `${id} ${call.names[0] ?? 'memo'}`,
      inputs,
      state: refsIn(id, scope, call.reads.join()).filter(
        (read) => !inputs.some((input) => formatProp(input) === formatProp(read)),
      ),
      outputs: isEffect ? setStates : refsOfCall(id, call),
      tags: [isEffect ? 'effect' : 'memo'],
      place: placeIn(site.file, call.line),
    };
  });
  const passed = scope.elements.flatMap(({ type, attributes }): PropRef[] => {
    if (/\.Provider$|Context$/.test(type) && attributes.value)
      return [{ id: type.replace(/\.Provider$/, ''), prop: 'value' }];
    const child = idsByName.get(type);
    return child ? Object.keys(attributes).flatMap((prop) => (prop === 'key' ? [] : { id: child, prop })) : [];
  });
  const own = scope.hooks.filter(({ hook }) => !IS_EFFECT.test(hook)).flatMap((call) => refsOfCall(id, call));
  const inputs = unique([...scope.props.map((prop) => ({ id, prop })), ...own]);
  return [
    { id, name: id, inputs, outputs: unique(passed), tags: ['component'], place: placeIn(site.file, scope.line) },
    ...reruns,
  ];
}

export function graphOf(components: Known[]): Callback[] {
  const idsByName = new Map(components.toReversed().map(({ id }) => [id.replace(/ .*/, ''), id]));
  return components.flatMap((known) => callbacksOf(known, idsByName));
}
