/**
 * Maps layout paths to the components that React has mounted. This is the only way to find components without an id.
 */
import { elementsBelow, type Fiber } from '../../../boundary/renderedElements';
import { asRecord } from '../../../utils/json';
import { valueAt } from './layoutTree';
import type { LayoutPath } from './state';

function fiberOf(element: Element): Fiber | undefined {
  const key = Object.keys(element).find((name) => /^__react(Fiber|InternalInstance|Container)\$/.test(name));
  return key && Reflect.get(element, key);
}

/** Reads the path from the boundary that the renderer puts around each component. */
function pathOf({ memoizedProps }: Fiber): LayoutPath | undefined {
  const path = asRecord(memoizedProps).componentType && valueAt(memoizedProps, ['children', 'props', 'componentPath']);
  return Array.isArray(path) ? path : undefined;
}

function boundaryAt(wanted: LayoutPath): Fiber | undefined {
  const entry = document.getElementById('react-entry-point');
  const root = (entry && fiberOf(entry)?.stateNode) as { current?: Fiber } | undefined;
  const waiting = root?.current ? [root.current] : [];
  for (let fiber = waiting.pop(); fiber; fiber = waiting.pop()) {
    const path = pathOf(fiber);
    const isOnTheWay = !path || path.every((step, index) => String(step) === String(wanted[index]));
    if (isOnTheWay && path?.length === wanted.length) return fiber;
    if (fiber.sibling) waiting.push(fiber.sibling);
    if (isOnTheWay && fiber.child) waiting.push(fiber.child);
  }
  return undefined;
}

export function elementsAt(path: LayoutPath): Element[] {
  return [...elementsBelow(boundaryAt(path))];
}

/** Returns the component's own `setProps`, or undefined while it is not mounted, as in a closed tab. */
export function setPropsAt(path: LayoutPath): ((props: object) => void) | undefined {
  const given = valueAt(boundaryAt(path)?.memoizedProps, ['children', 'props', 'children', 'props']);
  // With prop checks on, the component's element is wrapped once more.
  const setProps = valueAt(given, ['setProps']) ?? valueAt(given, ['props', 'setProps']);
  return typeof setProps === 'function' ? (props) => setProps(props) : undefined;
}

export function pathAtElement(element: Element): LayoutPath | undefined {
  // Libraries such as plotly.js draw elements of their own, which have no fiber.
  for (let current: Element | null = element; current; current = current.parentElement) {
    for (let fiber: Fiber | null | undefined = fiberOf(current); fiber; fiber = fiber.return) {
      const path = pathOf(fiber);
      if (path) return path;
    }
  }
  return undefined;
}
