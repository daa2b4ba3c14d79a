/** Finds a node again after the tree has changed. A key may only be a position, which a save gives to another component. */
import { allNodes, type LayoutNode, lineage } from '../../model/layout';

const CONTENT_CHARACTERS = 500;

const isSameKind = (one: LayoutNode, other: LayoutNode) => one.type === other.type && one.id === other.id;

/** Returns the types, ids and text of a node and its descendants. */
function contentOf(node: LayoutNode): string {
  const words = allNodes([node]).map(({ type, id, props }) => {
    return `${type}#${id ?? ''} ${typeof props.children === 'object' ? '' : String(props.children ?? '')}`;
  });
  return words.join().slice(0, CONTENT_CHARACTERS);
}

/** Returns the node in `now` that corresponds to `node`, which was in `before`. */
function amongSiblings(node: LayoutNode, before: readonly LayoutNode[], now: readonly LayoutNode[]) {
  const [old, candidates] = [before, now].map((nodes) => nodes.filter((other) => isSameKind(node, other)));
  if (!old || !candidates) return undefined;
  const inPlace = candidates[old.indexOf(node)];
  const content = contentOf(node);
  if (old.length === candidates.length && inPlace && contentOf(inPlace) === content) return inPlace;
  const [oldContents, contents] = [old.map(contentOf), candidates.map(contentOf)];
  const alike = candidates.filter((_, index) => contents[index] === content);
  if (alike.length) return alike[old.filter((_, index) => oldContents[index] === content).indexOf(node)] ?? alike[0];
  // The node's own content has changed, so it must be one of the changed nodes.
  const changed = old.filter((_, index) => !contents.includes(oldContents[index] ?? ''));
  const arrived = candidates.filter((_, index) => !oldContents.includes(contents[index] ?? ''));
  if (changed.length === arrived.length) return arrived[changed.indexOf(node)];
  const ids = new Set(allNodes([node]).flatMap(({ id }) => id ?? []));
  return arrived.find((other) => allNodes([other]).some(({ id }) => id !== undefined && ids.has(id)));
}

/** Finds the node in the new tree. Returns undefined if it has gone. */
export function followNode(
  key: string,
  before: readonly LayoutNode[],
  now: readonly LayoutNode[],
): LayoutNode | undefined {
  const path = lineage(before, key);
  const [node, atKey] = [path.at(-1), lineage(now, key).at(-1)];
  if (!node || node === atKey) return atKey;
  const all = allNodes(now);
  let found: LayoutNode | undefined;
  for (const [depth, step] of path.entries()) {
    const siblings: readonly LayoutNode[] = depth ? (found?.children ?? []) : now;
    found =
      step.id === undefined
        ? amongSiblings(step, path[depth - 1]?.children ?? before, siblings)
        : all.find(({ id }) => id === step.id);
  }
  if (found || node.id !== undefined) return found;
  // The node may have been moved into another container.
  const isAlike = (other: LayoutNode) => isSameKind(node, other) && contentOf(other) === contentOf(node);
  const alike = all.filter(isAlike);
  return alike.length === 1 && allNodes(before).filter(isAlike).length === 1 ? alike[0] : undefined;
}
