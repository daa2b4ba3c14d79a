/** Decides what a snapshot of a Dash page holds. */
import { type AppState, isState, mustNotBeSaved, type StateValue } from '../../../model/snapshotAccess';
import type { DashLink } from '../agent/link';
import { idsOverlap, outputsOf, propRef } from '../renderer/ids';
import { componentProps, componentsBelow, idOf, isComponent, type Placed } from '../renderer/layoutTree';
import { specsOf } from '../renderer/queries';
import type { DashComponent, DashDependency, RendererState } from '../renderer/state';

/** Dash's own router fills this container with the layout of a page. */
export const PAGE_CONTAINER = '_pages_content';

type PropFilter = (component: DashComponent, prop: string) => boolean;

/** Makes copies of components with only some of their props. A copy is cached, as the renderer never changes a component in place. */
function copier(stateNow: () => RendererState, keeps: PropFilter) {
  const copies = new WeakMap<object, unknown>();
  function copyProps(component: DashComponent) {
    const holders = componentProps(stateNow(), component);
    const kept = Object.keys(component.props).filter((prop) => keeps(component, prop));
    return kept
      .sort()
      .map((prop) => [prop, holders.includes(prop) ? copy(component.props[prop]) : component.props[prop]]);
  }
  function copyObject(value: object) {
    if (isComponent(value))
      return { type: value.type, namespace: value.namespace, props: Object.fromEntries(copyProps(value)) };
    if (Array.isArray(value)) return value.map(copy);
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copy(member)]));
  }
  function copy(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (!copies.has(value)) copies.set(value, copyObject(value));
    return copies.get(value);
  }
  return copy;
}

/** A component with an id is compared separately, so its container compares only that id. */
function countsInContainer(component: DashComponent, prop: string): boolean {
  if (idOf(component) !== undefined) return prop === 'id';
  return isState(component, prop) && (component.props[prop] ?? null) !== null;
}

export function createStateReader(link: DashLink): () => AppState {
  const savedPart = copier(link.state.get, (component, prop) => !mustNotBeSaved(component, prop));
  const comparedPart = copier(link.state.get, countsInContainer);

  return () => {
    const state = link.state.get();
    const outputs = (specsOf(state) ?? []).flatMap(outputsOf);
    const appState: AppState = new Map();

    function isWritten(component: DashComponent, prop: string): boolean {
      const id = idOf(component);
      if (id === undefined || id === PAGE_CONTAINER) return false;
      const isOutput = (dependency: DashDependency) =>
        propRef(dependency).prop === prop && idsOverlap(dependency.id, id);
      return !!link.changes.get(`${id}.${prop}`) || outputs.some(isOutput);
    }

    /** `isResult` is true if a callback has built the component. */
    function add(placed: Placed, isResult: boolean) {
      const { component, path } = placed;
      const [id, holders] = [idOf(component), componentProps(state, component)];
      const below = Map.groupBy(componentsBelow(state, placed), (child) => String(child.path[path.length + 1]));
      // Restoring the components that the layout itself gives would undo an edit of the code.
      const fromCode = [...below.keys()].filter((prop) => !isResult && !isWritten(component, prop));
      function valueIn(prop: string): StateValue {
        const value = component.props[prop];
        if (!holders.includes(prop)) return { value };
        return { value: savedPart(value), comparedPart, isFromCode: fromCode.includes(prop), mayHoldComponents: true };
      }
      if (id !== undefined) {
        const props = [...new Set([...Object.keys(component.props), 'children'])].filter((prop) =>
          isState(component, prop),
        );
        appState.set(id, new Map(props.map((prop) => [prop, valueIn(prop)])));
      }
      for (const [prop, children] of below) for (const child of children) add(child, !fromCode.includes(prop));
    }

    for (const placed of componentsBelow(state)) add(placed, false);
    return appState;
  };
}
