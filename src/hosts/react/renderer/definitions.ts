/** Tracks which functions and classes are the app's own components. */
import type { ComponentName } from '../../../diagnostics/facts';
import { ancestorsOf, type Fiber } from './fibers';

export type Definition = ComponentName;

export const keyOf = ({ url, binding }: Definition) => `${url}#${binding}`;

const definitions = new WeakMap<object, Definition>();

/** The value is null if several files have a component of that name. */
const byName = new Map<string, Definition | null>();

/** The function inside any `memo` and `forwardRef`. */
function functionOf(type: unknown): object | undefined {
  if (typeof type !== 'object' || type === null) return typeof type === 'function' ? type : undefined;
  return functionOf(Reflect.get(type, 'render') ?? Reflect.get(type, 'type'));
}

export function define(type: object, definition: Definition): void {
  definitions.set(type, definition);
}

export function register(url: string, components: Record<string, unknown>): void {
  for (const [binding, type] of Object.entries(components)) {
    const own = functionOf(type);
    const fileName = /([^/]+?)(\/index)?\.\w+$/.exec(url)?.[1] ?? 'Component';
    if (!own || definitions.has(own)) continue;
    const name = binding === 'default' ? fileName : binding;
    const definition = { name, binding, url };
    define(own, definition);
    byName.set(name, !byName.has(name) || byName.get(name)?.url === url ? definition : null);
  }
}

export const definitionNamed = (name: string): Definition | undefined => byName.get(name) ?? undefined;

export function definitionOfType(type: unknown): Definition | undefined {
  return typeof type === 'function' ? definitions.get(type) : undefined;
}

/** The fiber of a `memo` has no definition, because the fiber below it renders the component. */
export function definitionOf({ type }: Fiber): Definition | undefined {
  return definitionOfType(typeof type === 'object' && type ? Reflect.get(type, 'render') : type);
}

/** The fiber itself, or the nearest above it that is one of the app's components. */
export function componentAround(fiber: Fiber | undefined): Fiber | undefined {
  return fiber && [fiber, ...ancestorsOf(fiber)].find(definitionOf);
}
