import { isComponent } from '../renderer/layoutTree';
import type { PropsPatch } from '../renderer/rewiring';
import type { DashComponent, LayoutPath } from '../renderer/state';
import { identityOf } from './merge';

/** Returns the smallest patches that turn one component into the other, so that everything else stays mounted. */
export function patchesOfComponent(live: DashComponent, merged: DashComponent, path: LayoutPath): PropsPatch[] {
  const patches: PropsPatch[] = [];
  const props: PropsPatch['props'] = {};
  for (const name of Object.keys({ ...live.props, ...merged.props })) {
    const [old, now] = [live.props[name], merged.props[name]];
    const inner = old === now ? [] : name === 'children' && patchesWithin(old, now, [...path, 'props', name]);
    if (inner) patches.push(...inner);
    else props[name] = now;
  }
  return Object.keys(props).length ? [{ path, props }, ...patches] : patches;
}

/** Returns undefined unless both values have the same components in the same positions. */
export function patchesWithin(live: unknown, merged: unknown, path: LayoutPath): PropsPatch[] | undefined {
  if (live === merged) return [];
  if (isComponent(live) && isComponent(merged)) {
    return identityOf(live) === identityOf(merged) ? patchesOfComponent(live, merged, path) : undefined;
  }
  if (!Array.isArray(live) || !Array.isArray(merged) || live.length !== merged.length) return undefined;
  const patches = live.map((item, index) => patchesWithin(item, merged[index], [...path, index]));
  return patches.every((found) => found !== undefined) ? patches.flat() : undefined;
}
