import type { ComponentStep } from '../../../diagnostics/facts';
import { idText } from './ids';
import { isComponent, valueAt } from './layoutTree';
import type { PropChange, PropChanges } from './propChanges';
import type { DashId, LayoutPath, RendererState } from './state';

export interface Lineage {
  steps: ComponentStep[];
  /** The latest callback that wrote any of the props on the way: the one that put the component there. */
  supplier?: PropChange;
}

export function lineageAt({ layout }: RendererState, path: LayoutPath, changes: PropChanges): Lineage {
  const lineage: Lineage = { steps: [] };
  let value = layout;
  let via: LayoutPath = [];
  for (let depth = 0; depth <= path.length; depth++) {
    if (isComponent(value)) {
      const parent = lineage.steps.at(-1);
      // Newer renderers keep the root under `components`.
      const own = parent || via[0] === 'components' ? via.slice(1) : via;
      const change = parent?.id ? changes.get(`${parent.id}.${own[0]}`) : undefined;
      const wrote = !!change?.callback && change.order > (lineage.supplier?.order ?? 0);
      if (wrote) lineage.supplier = change;
      const id = value.props.id === undefined ? undefined : idText(value.props.id as DashId);
      lineage.steps.push({ type: value.type, id, via: own, wrote });
      via = [];
    }
    const key = path[depth];
    if (key === undefined) break;
    via.push(key);
    value = valueAt(value, [key]);
  }
  return lineage;
}
