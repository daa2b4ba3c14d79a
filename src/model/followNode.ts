/**
 * Finds the selected node again after the tree has changed. The node's key is not enough, because
 * some keys are just positions in the tree. After the user edits the code, another component may be at that position.
 */
import { allNodes, type LayoutNode, lineage } from './layout';

const CONTENT_CHARACTERS = 500;

const hasSameTypeAndId = (one: LayoutNode, other: LayoutNode) => one.type === other.type && one.id === other.id;

/** Returns the types, ids and text of a node and its descendants. */
function contentOf(node: LayoutNode): string {
  const words = allNodes([node]).map(({ type, id, props }) => {
    return `${type}#${id ?? ''} ${typeof props.children === 'object' ? '' : String(props.children ?? '')}`;
  });
  return words.join().slice(0, CONTENT_CHARACTERS);
}

/** Returns the node in `now` that corresponds to `node`. `before` and `now` are the old and new lists of siblings. */
function findAmongSiblings(node: LayoutNode, before: readonly LayoutNode[], now: readonly LayoutNode[]) {
  const [old, candidates] = [before, now].map((nodes) => nodes.filter((other) => hasSameTypeAndId(node, other)));
  if (!old || !candidates) return undefined;
  const atSameIndex = candidates[old.indexOf(node)];
  const content = contentOf(node);
  if (old.length === candidates.length && atSameIndex && contentOf(atSameIndex) === content) return atSameIndex;
  const [oldContents, contents] = [old.map(contentOf), candidates.map(contentOf)];
  const alike = candidates.filter((_, index) => contents[index] === content);
  // Among siblings with equal content, the second old one corresponds to the second new one, and so on.
  if (alike.length) return alike[old.filter((_, index) => oldContents[index] === content).indexOf(node)] ?? alike[0];
  // The node's own content has changed, so it must be one of the changed nodes.
  const changed = old.filter((_, index) => !contents.includes(oldContents[index] ?? ''));
  const newOrChanged = candidates.filter((_, index) => !oldContents.includes(contents[index] ?? ''));
  if (changed.length === newOrChanged.length) return newOrChanged[changed.indexOf(node)];
  // Siblings were also added or removed, so only the id of a descendant can identify the node.
  const ids = new Set(allNodes([node]).flatMap(({ id }) => id ?? []));
  return newOrChanged.find((other) => allNodes([other]).some(({ id }) => id !== undefined && ids.has(id)));
}

/** Returns the node of the tree `now` that had `key` in the tree `before`, or undefined if that node has gone. */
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
  // Each ancestor is found in turn, from the root down: by its id if it has one, or else among its siblings.
  for (const [depth, step] of path.entries()) {
    const siblings: readonly LayoutNode[] = depth ? (found?.children ?? []) : now;
    found =
      step.id === undefined
        ? findAmongSiblings(step, path[depth - 1]?.children ?? before, siblings)
        : all.find(({ id }) => id === step.id);
  }
  if (found || node.id !== undefined) return found;
  // The node may have been moved into another container.
  const isAlike = (other: LayoutNode) => hasSameTypeAndId(node, other) && contentOf(other) === contentOf(node);
  const alike = all.filter(isAlike);
  return alike.length === 1 && allNodes(before).filter(isAlike).length === 1 ? alike[0] : undefined;
}
