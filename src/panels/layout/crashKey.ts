import type { Offer } from '../../model/capabilities';
import type { LayoutNode } from '../../model/layout';
import type { Session } from '../../store/session';

/** The key by which a node's error names it, while the node is a red box. */
export function crashKeyOf({ boxes }: Session, host: Offer, node: LayoutNode): string | undefined {
  return host.layout?.crashKeyOf?.(node) ?? (boxes.has(node.key) ? node.key : undefined);
}
