import { codeList } from '../../../diagnostics/words';
import type { LayoutNode } from '../../../model/layout';
import type { DashLink } from '../agent/link';
import type { DashCallback } from '../callbacks/callbackList';
import { idsOverlap } from '../renderer/ids';
import {
  componentProps,
  componentsBelow,
  idOf,
  implementationOf,
  isComponent,
  type Placed,
  valueAtPath,
} from '../renderer/layoutTree';
import { setPropsAt } from '../renderer/mountedComponents';
import { PROP_TYPES_SECRET } from '../renderer/propCheck';
import type { DashComponent, DashId } from '../renderer/state';
import { pathOfNode } from './layoutNodes';

/** Runs the renderer's prop check in advance, since a failure there would turn the component into a red box. */
export function requireValid(link: DashLink, component: DashComponent, prop: string, value: unknown) {
  // The renderer checks a prop that may hold components only after it has turned them into elements.
  if (componentProps(link.state.get(), component).includes(prop)) return;
  const check = implementationOf(component)?.propTypes?.[prop];
  const problem = check?.({ [prop]: value }, prop, component.type, 'prop', null, PROP_TYPES_SECRET);
  if (problem instanceof Error) throw problem;
}

/** Sets props in one step, as the component itself would. */
export function writeProps(link: DashLink, placed: Placed, props: Record<string, unknown>): void {
  const { component, path } = placed;
  const held = componentsBelow(link.state.get(), placed).map((child) => child.path[path.length + 1]);
  // Unlike `setProps`, `set_props` also updates the renderer's table of ids.
  const movesIds = Object.keys(props).some((prop) => held.includes(prop) || [props[prop]].flat(2).some(isComponent));
  const setProps = movesIds ? undefined : setPropsAt(path);
  if (setProps) setProps(props);
  else Reflect.get(window, 'dash_clientside').set_props(component.props.id ?? path, props);
  const name = idOf(component) ?? JSON.stringify(path);
  for (const prop of Object.keys(props)) link.changes.note(`${name}.${prop}`, { how: 'devbar' });
}

function describeOutcome(id: DashId | undefined, prop: string, callbacks: readonly DashCallback[]): string {
  const watchers = callbacks.filter(
    ({ spec }) => id && spec.inputs.some((input) => input.property === prop && idsOverlap(input.id, id)),
  );
  const names = (clientside: boolean) =>
    watchers.filter(({ script }) => !!script === clientside).map(({ name }) => name);
  const [onServer, inBrowser] = [names(false), names(true)];
  if (onServer.length)
    return `Changed, and sent to the server: it is an Input of ${codeList([...onServer, ...inBrowser])}.`;
  if (inBrowser.length)
    return `Changed. It triggers ${codeList(inBrowser)} in the browser, and was not sent to the server.`;
  return 'Changed in this page only. No callback has it as an Input, so it was not sent to the server.';
}

/** Changes a prop as the component itself would, and reports what reacted to the change. */
export function editProp(
  link: DashLink,
  callbacks: readonly DashCallback[],
  node: LayoutNode,
  prop: string,
  value: unknown,
): string {
  const path = pathOfNode(node);
  const component = valueAtPath(link.state.get(), path);
  if (!isComponent(component) || component.type !== node.type)
    throw new Error('This component is no longer on the page.');
  if (prop === 'id') throw new Error('Callbacks find a component by its id, so change it in Python.');
  if (component.props[prop] === value) return 'It has that value already.';
  requireValid(link, component, prop, value);
  writeProps(link, { component, path }, { [prop]: value });
  return describeOutcome(component.props.id as DashId | undefined, prop, callbacks);
}
