/** Puts saved values back without calling a callback that might send or store something. */
import { type HeldRun, isState, type StateChange } from '../../../model/snapshotAccess';
import { untilQuiet } from '../../../utils/untilQuiet';
import type { DashLink } from '../agent/link';
import type { DashCallback } from '../callbacks/callbackList';
import { isActionProp } from '../edits/repeatable';
import { holdCalls } from '../renderer/heldCalls';
import { idsOverlap, outputsOf, propRef } from '../renderer/ids';
import { componentProps, componentsOf, idOf, pathsOf, visitChanged } from '../renderer/layoutTree';
import { isBusy, specsOf } from '../renderer/queries';
import { refreshIds } from '../renderer/rewiring';
import type { CallbackSpec, DashComponent, DashDependency, RendererState, RendererStore } from '../renderer/state';
import { requireValid, writeProps } from './editProp';
import { PAGE_CONTAINER } from './savedState';

const isRouter = (spec: CallbackSpec) => outputsOf(spec).some(({ id }) => id === PAGE_CONTAINER);

/** Whether a freshly loaded page calls the callback, with no earlier callback that waits for the user. */
function runsOnFreshPage(spec: CallbackSpec, state: RendererState, seen = new Set<CallbackSpec>()): boolean {
  if (seen.has(spec) || isRouter(spec)) return true;
  seen.add(spec);
  const isEvent = (input: DashDependency) => isActionProp(state, input) || input.property === 'modified_timestamp';
  if (spec.prevent_initial_call || spec.inputs.some(isEvent)) return false;
  const isRead = (output: DashDependency) =>
    spec.inputs.some(({ id, property }) => property === propRef(output).prop && idsOverlap(id, output.id));
  const writers = specsOf(state)?.filter((other) => outputsOf(other).some(isRead)) ?? [];
  return writers.every((writer) => runsOnFreshPage(writer, state, seen));
}

/** A Store takes undefined to mean "load what is in storage", and only null to mean "empty". */
const unsetValueOf = ({ type }: DashComponent, prop: string) =>
  type === 'Store' && prop === 'data' ? null : undefined;

function isValid(link: DashLink, component: DashComponent, prop: string, value: unknown): boolean {
  try {
    requireValid(link, component, prop, value);
    return true;
  } catch {
    return false;
  }
}

/** Returns the ids of the components that were set or brought onto the page. */
function writeChanges(link: DashLink, store: RendererStore, changes: StateChange[]): string[] {
  const written: string[] = [];
  for (const [id, own] of Map.groupBy(changes, (change) => change.id)) {
    const state = link.state.get();
    const [[component], [path]] = [componentsOf(state, id), pathsOf(state, id)];
    if (!component || !path) continue;
    const values = own
      .map(({ prop, value }) => [prop, value === undefined ? unsetValueOf(component, prop) : value] as const)
      .filter(([prop, value]) => isState(component, prop) && isValid(link, component, prop, value));
    if (!values.length) continue;
    const props = Object.fromEntries(values);
    visitChanged(state, { ...component, props: { id, ...props } }, undefined, (one) => written.push(idOf(one) ?? id));
    writeProps(link, { component, path }, props);
    // In Dash 3.0, `set_props` leaves the table of ids as it was, and the new components would reach no callback.
    if (componentProps(state, component).some((prop) => Object(props[prop]) === props[prop])) refreshIds(store);
  }
  return written;
}

/** A snapshot holds the callbacks' results too, so the server is only asked for a result that it lacks. */
export async function restoreState(
  link: DashLink,
  callbacks: readonly DashCallback[],
  changes: StateChange[],
  isSaved: (id: string, prop: string) => boolean,
): Promise<HeldRun[]> {
  function isMissing(output: DashDependency): boolean {
    const [{ id, prop }, [component]] = [propRef(output), componentsOf(link.state.get(), output.id)];
    return !!component && isState(component, prop) && !isSaved(id, prop);
  }
  const mayRun = (spec: CallbackSpec, outputs: DashDependency[]) =>
    (!!spec.clientside_function || isRouter(spec) || outputs.some(isMissing)) &&
    runsOnFreshPage(spec, link.state.get());

  const held = await holdCalls(
    (store) => writeChanges(link, store, changes),
    mayRun,
    () => untilQuiet(() => isBusy(link.state.get())),
  );
  return held.map(({ spec, instance, start }) => ({
    key: instance,
    name: callbacks.find(({ id }) => id === spec.output)?.name ?? spec.output,
    run: start,
  }));
}
