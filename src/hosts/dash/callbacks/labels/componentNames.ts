import type { Callback } from '../../../../model/callbacks';
import { idOf, visitChanged } from '../../renderer/layoutTree';
import { rootOf, settingsOf } from '../../renderer/queries';
import type { RendererState } from '../../renderer/state';
import { generatedParts } from './generatedParts';
import { noteLabel, type Placed, titleOf } from './titles';
import type { ComponentName } from './wording';

/** Finds the components that have an id, and skips objects that are identical in the earlier layout. */
function findChanged(state: RendererState, root: unknown, rootBefore: unknown, labels: Map<string, string>) {
  const found: { id: string; type: string; placed: Placed }[] = [];
  visitChanged(state, root, rootBefore, (component, path) => {
    noteLabel(component, labels);
    const id = idOf(component);
    if (id) found.push({ id, type: component.type, placed: { root, path: [...path] } });
  });
  return found;
}

/**
 * Remembers the type and title of each component that has been seen. A title is kept once it is found, so that labels
 * do not change with the data and stay readable after the user has left a page.
 */
export function createComponentNames() {
  const names = new Map<string, ComponentName>();
  const labels = new Map<string, string>();
  let read: unknown[] = [];

  return {
    get: (id: string) => names.get(id),
    /** Returns whether it found a new type or title. */
    learn(state: RendererState, showsResult: ReadonlySet<string>): boolean {
      const roots = [rootOf(state).value, settingsOf(state).validationLayout];
      const found = roots.flatMap((root, index) => findChanged(state, root, read[index], labels));
      read = roots;
      let hasLearnt = false;
      for (const { id, type, placed } of found) {
        const known = names.get(id);
        if (known?.title) continue;
        const title = titleOf(placed, { id, label: labels.get(id), showsResult: showsResult.has(id) });
        if (known && !title) continue;
        names.set(id, { type, title });
        hasLearnt = true;
      }
      return hasLearnt;
    },
  };
}

/** Maps each generated part to the only other component that triggers a callback writing to an id with that part. */
export function triggersByPart(callbacks: readonly Callback[]): Map<string, string | undefined> {
  const triggers = new Map<string, string | undefined>();
  for (const { inputs, outputs } of callbacks) {
    const trigger = inputs[0]?.id;
    if (!trigger || inputs.some(({ id }) => id !== trigger)) continue;
    for (const part of outputs.flatMap(({ id }) => generatedParts(id))) {
      if (trigger.includes(part)) continue;
      triggers.set(part, triggers.has(part) && triggers.get(part) !== trigger ? undefined : trigger);
    }
  }
  return triggers;
}

/**
 * A helper such as `<uuid>_finished` has no title of its own. It takes that of the component `<uuid>`, or, where
 * there is none, that of its trigger.
 */
export function withBorrowedTitle(
  id: string,
  nameOf: (id: string) => ComponentName | undefined,
  triggerOf: (part: string) => string | undefined,
): ComponentName | undefined {
  const own = nameOf(id);
  if (!own || own.title) return own;
  const [part] = generatedParts(id);
  if (!part || part === id) return own;
  if (nameOf(part) || own.type !== 'Store') return { ...own, title: nameOf(part)?.title };
  const trigger = triggerOf(part);
  const lender = trigger && (nameOf(trigger)?.title ?? nameOf(generatedParts(trigger)[0] ?? '')?.title);
  return { ...own, title: lender };
}
