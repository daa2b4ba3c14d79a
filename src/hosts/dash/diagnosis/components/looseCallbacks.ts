import type { DashCallback } from '../../callbacks/callbackList';
import { outputsOf } from '../../renderer/ids';

/** Whether the callback says itself that it can do without some of its components. */
export function isLoose({ spec }: DashCallback): boolean {
  const dependencies = [...outputsOf(spec), ...spec.inputs, ...spec.state];
  return (
    !!(spec.outputs_meta || spec.optional) ||
    dependencies.some((dependency) => dependency.partial || dependency.allow_optional)
  );
}
