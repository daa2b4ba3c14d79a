/** The part of React's private fiber that the bar reads. Where it is missing, nothing is found. */
export interface Fiber {
  child?: Fiber | null;
  sibling?: Fiber | null;
  return?: Fiber | null;
  alternate?: Fiber | null;
  stateNode?: unknown;
  memoizedProps?: unknown;
}

/** The outermost elements that are on the page below a fiber. */
export function elementsBelow(parent: Fiber | null | undefined, found = new Set<Element>()): Set<Element> {
  for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
    if (!(fiber.stateNode instanceof Element)) elementsBelow(fiber, found);
    else if (fiber.stateNode.isConnected) found.add(fiber.stateNode);
  }
  return found;
}

/** The outermost elements that a class component has on the page. React 19 has no `findDOMNode`. */
export function renderedElements(instance: object): Element[] {
  const internals = instance as { _reactInternals?: Fiber; _reactInternalFiber?: Fiber };
  const fiber = internals._reactInternals ?? internals._reactInternalFiber;
  // React keeps two fibers for a component, and either may be the one on screen.
  return [...elementsBelow(fiber?.alternate, elementsBelow(fiber))];
}
