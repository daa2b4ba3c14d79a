import { outputsOf, parseId, propRef } from '../renderer/ids';
import { componentsById, implementationOf } from '../renderer/layoutTree';
import { settingsOf } from '../renderer/queries';
import type { CallbackSpec, RendererState } from '../renderer/state';

/** Whether a callback names something that the layout lacks. The renderer checks this only when it starts. */
export function namesWhatIsAbsent(state: RendererState, specs: CallbackSpec[]): boolean {
  const { byId } = componentsById(state);
  return specs.some((spec) =>
    [...outputsOf(spec), ...spec.inputs, ...spec.state].some((dependency) => {
      const { id, prop } = propRef(dependency);
      const component = byId.get(id);
      if (typeof parseId(dependency.id) !== 'string') return false;
      if (!component) return !(settingsOf(state).suppressesChecks || spec.optional || dependency.allow_optional);
      const known = implementationOf(component)?.propTypes;
      return !!known && !(prop in known) && !prop.includes('-');
    }),
  );
}
