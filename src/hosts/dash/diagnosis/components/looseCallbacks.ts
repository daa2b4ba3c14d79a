import type { DashCallback } from '../../callbacks/callbackList';
import { outputsOf } from '../../renderer/ids';

/** Whether the callback says itself that it can do without some of its components. */
export function isLoose({ spec }: DashCallback): boolean {
  const ends = [...outputsOf(spec), ...spec.inputs, ...spec.state];
  return !!(spec.outputs_meta || spec.optional) || ends.some((end) => end.partial || end.allow_optional);
}
