import type * as ReactTypes from 'react';

type Create = (type: unknown, ...propsAndChildren: unknown[]) => ReactTypes.ReactElement;

/** Returns an element to use instead of the requested one, or undefined to keep it. */
type Swap = (type: object, props: object, create: Create, children: unknown[]) => ReactTypes.ReactElement | undefined;

/** The renderer's own components are private and their names minified, so each is known by the shape of its props. */
export function replaceElements(React: typeof ReactTypes, swap: Swap): boolean {
  const create = React.createElement as Create;
  function createElement(...args: Parameters<Create>) {
    const [type, props] = args;
    const isCandidate = typeof type === 'function' && typeof props === 'object' && props !== null;
    return (isCandidate && swap(type, props, create, args.slice(2))) || create(...args);
  }
  return Reflect.set(React, 'createElement', createElement);
}
