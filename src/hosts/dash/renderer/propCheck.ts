import { splitProp } from './ids';
import { componentsOf, implementationOf, visitChanged } from './layoutTree';
import { settingsOf } from './queries';
import type { DashComponent, RendererState } from './state';

export const PROP_TYPES_SECRET = 'SECRET_DO_NOT_PASS_THIS_OR_YOU_WILL_BE_FIRED';

const measured = new WeakMap<object, number>();

/** Runs the check that the renderer makes in debug mode once more, on what a callback has returned. */
export function timePropCheck(state: RendererState, outputs: Record<string, unknown>): number {
  if (!settingsOf(state).checksProps) return 0;
  const known = measured.get(outputs);
  if (known !== undefined) return known;
  const components: DashComponent[] = [];
  for (const [output, value] of Object.entries(outputs)) {
    components.push(...componentsOf(state, splitProp(output).id));
    if (output.endsWith('.children')) visitChanged(state, value, undefined, (one) => components.push(one));
  }
  const began = performance.now();
  for (const component of components) {
    for (const [prop, check] of Object.entries(implementationOf(component)?.propTypes ?? {})) {
      if (prop !== 'children') check(component.props, prop, component.type, 'prop', null, PROP_TYPES_SECRET);
    }
  }
  measured.set(outputs, performance.now() - began);
  return measured.get(outputs) ?? 0;
}
