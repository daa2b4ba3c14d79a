/** Names the component in a warning about a prop, and finds the line that set the prop. */
import type { RuleResult } from '../../../../diagnostics/rule';
import { idOf, type Placed } from '../../renderer/layoutTree';
import type { PropChange } from '../../renderer/propChanges';
import type { LayoutPath } from '../../renderer/state';
import type { Page } from '../dashRule';

/** "the `Dropdown` `city`", or "this `Dropdown`" */
export function nameOf({ component }: Pick<Placed, 'component'>): string {
  const id = idOf(component);
  return id ? `the \`${component.type}\` \`${id}\`` : `this \`${component.type}\``;
}

/** What changed a prop since its component was built. A component that is built anew keeps its id. */
export function changeSinceBuilt(page: Page, placed: Placed, prop: string): PropChange | undefined {
  const change = page.changeOf(idOf(placed.component) ?? '', prop);
  return change && change.order > page.supplierOf(placed).order ? change : undefined;
}

/** No callback is about to fill it in. One that has yet to write it may be waiting for a click. */
export function isSettled(page: Page, placed: Placed, prop: string): boolean {
  return !page.writersOf(placed, prop).length || (!page.isBusy && !!changeSinceBuilt(page, placed, prop));
}

/** The line that gave a component the part of its props at `path`: in the layout, or in the callback that wrote it. */
export function blame(
  page: Page,
  placed: Placed,
  path: LayoutPath,
  {
    spelt = path.at(-1),
    change = changeSinceBuilt(page, placed, String(path[0])),
  }: { spelt?: unknown; change?: PropChange | null } = {},
): Pick<RuleResult, 'callback' | 'places'> {
  const callback = page.callbacks.find(({ id }) => id === change?.callback);
  if (!callback) return { places: () => [page.placeOf(placed, path)] };
  return { callback, places: () => [page.placeOfCallback(callback, { spells: String(spelt) }), page.placeOf(placed)] };
}
