/** Decides whether an error belongs to a boundary that the app has set up itself. */
import { isValidElement } from 'react';
import { isError } from '../../../traces/javascript';
import { isRecord } from '../../../utils/json';
import { ancestorsOf, type Fiber, isClassFiber } from '../renderer/fibers';

const ROUTERS_DEFAULT = /^(DefaultErrorComponent|RemixRootDefaultErrorBoundary|ErrorComponent)$/;

function isRoutersDefault(type: unknown): boolean {
  return (
    typeof type === 'function' &&
    (ROUTERS_DEFAULT.test(type.name) || /RemixRootDefaultErrorBoundary/.test(String(type)))
  );
}

/** In framework mode, React Router puts its screen inside the app's `Layout`. */
function showsRoutersDefault(screen: unknown): boolean {
  return (
    isValidElement<{ children?: unknown }>(screen) &&
    (isRoutersDefault(screen.type) || showsRoutersDefault(screen.props.children))
  );
}

/** Whether this is a default boundary, which React Router and TanStack Router put around every app. */
function isUnasked({ type, memoizedProps: props, _debugOwner: owner }: Fiber): boolean {
  if (isRoutersDefault(type)) return true;
  if (props?.routeContext) return !isValidElement(props.component) || showsRoutersDefault(props.component);
  if (!props || !('getResetKey' in props || 'resetKey' in props)) return false;
  const shown = props.errorComponent ?? owner?.memoizedProps?.errorComponent;
  const isOfRouter = 'onCatch' in props || 'getResetKey' in props;
  // The router's "not found" boundary passes every other error on.
  return isOfRouter && (!shown || isRoutersDefault(shown) || /\bisNotFound\b/.test(String(shown)));
}

function catchesErrors(fiber: Fiber): boolean {
  return (
    isClassFiber(fiber) &&
    ('getDerivedStateFromError' in (fiber.type as object) || 'componentDidCatch' in Object(fiber.stateNode))
  );
}

/** A response, React Router's `data()` or error response, or TanStack Router's `notFound()` or `redirect()`. */
function isRoutingSignal(thrown: unknown): boolean {
  if (thrown instanceof Response) return true;
  if (!isRecord(thrown) || isError(thrown)) return false;
  const isErrorResponse = typeof thrown.status === 'number' && typeof thrown.internal === 'boolean';
  return isErrorResponse || thrown.type === 'DataWithResponseInit' || !!thrown.isNotFound || !!thrown.isRedirect;
}

/** Routers throw such values to navigate. With no boundary above to receive one, it is a crash like any other. */
export function isForRouter(thrown: unknown, fiber: Fiber | undefined, ours: unknown): boolean {
  return (
    isRoutingSignal(thrown) && [...ancestorsOf(fiber)].some((above) => above.type !== ours && catchesErrors(above))
  );
}

export function ownBoundaryAbove(fiber: Fiber | undefined, ours: unknown): Fiber | undefined {
  return [...ancestorsOf(fiber)].find((above) => above.type !== ours && catchesErrors(above) && !isUnasked(above));
}
