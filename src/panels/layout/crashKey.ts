import type { Offer } from '../../model/capabilities';
import type { LayoutNode } from '../../model/layout';

/** The key by which a node's error names it, while the node is a red box. */
export function crashKeyOf(host: Offer, node: LayoutNode): string | undefined {
  return host.layout?.crashKeyOf?.(node) ?? (host.redBoxes?.get(node.key) ? node.key : undefined);
}
