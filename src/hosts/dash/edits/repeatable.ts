/** Which callbacks may run again without being asked. */
import type { DashRun } from '../agent/runHistory';
import { idsOverlap, outputsOf, propRef } from '../renderer/ids';
import { componentsOf } from '../renderer/layoutTree';
import type { CallbackSpec, DashDependency, RendererState } from '../renderer/state';

/** Props that tell of something done, not of a choice: a press, an upload, an edited cell. */
const DEED =
  /(^|_)n_(clicks|submit|blur|events)|^contents$|timestamp$|^(cell(ValueChanged|RendererData)|event|lastItem)$/;
const APPENDING = ['extendData', 'prependData', 'rowTransaction', 'sendNotifications'];

function hasHappened(state: RendererState, { id, property }: DashDependency): boolean {
  const isSet = (value: unknown) => !!value && value !== -1;
  const tellsOfUpload = ({ type }: { type: string }) => type === 'Upload' && property !== 'disabled';
  return componentsOf(state, id).some(
    (one) => (DEED.test(property) || tellsOfUpload(one)) && isSet(one.props[property]),
  );
}

/** It may send or save. */
export function awaitsUser(state: RendererState, spec: CallbackSpec): boolean {
  return spec.inputs.some((input) => hasHappened(state, input));
}

/** A second run would add its result to that of the first, or start a second download. */
export function wouldDouble(state: RendererState, spec: CallbackSpec, lastRun?: DashRun): boolean {
  const doubles = (output: DashDependency) => {
    const { prop } = propRef(output);
    const isOwnState = spec.state.some(({ id, property }) => property === prop && idsOverlap(id, output.id));
    const isDownload = componentsOf(state, output.id).some(({ type }) => type === 'Download');
    return isOwnState || isDownload || APPENDING.includes(prop);
  };
  return lastRun?.status === 'done' && (Object.keys(lastRun.patches ?? {}).length > 0 || outputsOf(spec).some(doubles));
}
