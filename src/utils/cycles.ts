/** For each node, the nodes that it leads to. */
export type Successors = number[][];

/**
 * Returns the nodes in the order in which a depth-first search finishes them. It is iterative, as chains can be very
 * long.
 */
export function finishingOrder(
  successors: Successors,
  starts: Iterable<number>,
  visited = new Set<number>(),
): number[] {
  const order: number[] = [];
  for (const start of starts) {
    if (visited.has(start)) continue;
    visited.add(start);
    const path = [{ node: start, next: 0 }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const child = successors[top.node]?.[top.next++];
      if (child === undefined) {
        order.push(top.node);
        path.pop();
      } else if (!visited.has(child)) {
        visited.add(child);
        path.push({ node: child, next: 0 });
      }
    }
  }
  return order;
}

export function successorsOf(count: number, edges: { from: number; to: number }[]): Successors {
  const successors: Successors = Array.from({ length: count }, () => []);
  for (const { from, to } of edges) successors[from]?.push(to);
  return successors;
}

/** Gives the same number to nodes that can reach each other (Kosaraju's algorithm). */
export function loopGroups(count: number, edges: { from: number; to: number }[]): number[] {
  const forwards = successorsOf(count, edges);
  const backwards = successorsOf(
    count,
    edges.map(({ from, to }) => ({ from: to, to: from })),
  );
  const groups = new Array<number>(count);
  const visited = new Set<number>();
  for (const start of finishingOrder(forwards, forwards.keys()).reverse()) {
    for (const member of finishingOrder(backwards, [start], visited)) groups[member] = start;
  }
  return groups;
}
