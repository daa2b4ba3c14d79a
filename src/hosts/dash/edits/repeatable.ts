/** Decides which callbacks a save may run again without being asked. */
import type { SideEffects } from '../../../../protocol/edits';
import type { DetailedRun } from '../../../model/callbacks';
import { idsOverlap, outputsOf, propRef } from '../renderer/ids';
import { componentsOf } from '../renderer/layoutTree';
import type { CallbackSpec, DashDependency, RendererState } from '../renderer/state';

/** Props that report an action rather than a choice, such as a click, an upload or an edited cell. */
const ACTION_PROP =
  /(^|_)n_(clicks|submit|blur|events)|^contents$|(?<!^modified_)timestamp$|^(cell(ValueChanged|RendererData)|event|lastItem)$/;
const APPENDING = ['extendData', 'prependData', 'rowTransaction', 'sendNotifications'];

export function isActionProp(state: RendererState, { id, property }: DashDependency): boolean {
  if (ACTION_PROP.test(property)) return true;
  return property !== 'disabled' && componentsOf(state, id).some(({ type }) => type === 'Upload');
}

/** Whether one of the callback's Inputs reports an action that has happened. */
export function awaitsUser(state: RendererState, spec: CallbackSpec): boolean {
  const isSet = (value: unknown) => !!value && value !== -1;
  return spec.inputs.some(
    (input) =>
      isActionProp(state, input) && componentsOf(state, input.id).some(({ props }) => isSet(props[input.property])),
  );
}

/** Whether a second run would add its result to this run's result, or start a second download. */
export function wouldDouble(state: RendererState, spec: CallbackSpec, run: DetailedRun): boolean {
  const doubles = (output: DashDependency) => {
    const { prop } = propRef(output);
    const isOwnState = spec.state.some(({ id, property }) => property === prop && idsOverlap(id, output.id));
    const isDownload = componentsOf(state, output.id).some(({ type }) => type === 'Download');
    return isOwnState || isDownload || APPENDING.includes(prop);
  };
  return Object.keys(run.patches ?? {}).length > 0 || outputsOf(spec).some(doubles);
}

export interface RepeatFacts {
  awaitsUser: boolean;
  doubles?: boolean;
  sideEffects: SideEffects;
  /**
   * True if a fresh page calls the callback, and none of its values come from a call that a fresh page does not make.
   */
  isCalledByFreshPage: boolean;
  ranLater?: boolean;
}

export function mayRepeat({ awaitsUser, doubles, sideEffects, isCalledByFreshPage, ranLater }: RepeatFacts): boolean {
  if (awaitsUser || doubles) return false;
  if (sideEffects === 'none') return true;
  // A function that returns early on a fresh page may still store what the user has chosen since.
  return isCalledByFreshPage && !(sideEffects === 'likely' && ranLater);
}
