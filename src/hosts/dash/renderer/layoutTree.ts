import { asRecord, isRecord } from '../../../utils/json';
import { idText, parseId, wildcardOf } from './ids';
import { rootOf, settingsOf } from './queries';
import type { DashComponent, DashId, LayoutPath, RendererState } from './state';

export function isComponent(value: unknown): value is DashComponent {
  return (
    isRecord(value) && typeof value.type === 'string' && typeof value.namespace === 'string' && isRecord(value.props)
  );
}

export function valueAt(root: unknown, path: LayoutPath): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], root);
}

/** The props that may hold components. The others are data, however much they look like components. */
export function componentProps({ config }: RendererState, { namespace, type }: DashComponent): string[] {
  const declared = config?.children_props?.[namespace]?.[type] ?? [];
  return [...new Set(['children', ...declared.map((path) => path.replace(/[.[{].*/, ''))])];
}

export function valueAtPath({ layout }: RendererState, path: LayoutPath): unknown {
  return valueAt(layout, path);
}

export function idOf({ props: { id } }: DashComponent): string | undefined {
  return id === undefined || id === null ? undefined : idText(id as DashId);
}

/** `path` is only valid during the call. `before` is the value that was at the same position earlier. */
type Visit = (component: DashComponent, path: LayoutPath, before: unknown) => void;

/** Walks the layout's lists and dicts, and skips any object that is identical in `before`. */
function visitOutermost(value: unknown, before: unknown, path: LayoutPath, visit: Visit): void {
  if (value === before || typeof value !== 'object' || value === null) return;
  if (isComponent(value)) return visit(value, path, before);
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    path.push(key);
    visitOutermost(Reflect.get(value, key), (before as Record<string, unknown> | undefined)?.[key], path, visit);
    path.pop();
  }
}

function visitHeld(state: RendererState, component: DashComponent, before: unknown, path: LayoutPath, visit: Visit) {
  for (const prop of componentProps(state, component)) {
    path.push('props', prop);
    visitOutermost(component.props[prop], valueAt(before, ['props', prop]), path, visit);
    path.length -= 2;
  }
}

/** Visits the components of `value`, parents first, that are not the very same objects as in `before`. */
export function visitChanged(
  state: RendererState,
  value: unknown,
  before: unknown,
  visit: (component: DashComponent, path: LayoutPath) => void,
): void {
  const descend: Visit = (component, path, earlier) => {
    visit(component, path);
    visitHeld(state, component, earlier, path, descend);
  };
  visitOutermost(value, before, [], descend);
}

export interface Placed {
  component: DashComponent;
  path: LayoutPath;
}

/** Returns the direct child components of `parent`, or the page's outermost components if there is no parent. */
export function componentsBelow(state: RendererState, parent?: Placed): Placed[] {
  const found: Placed[] = [];
  const collect: Visit = (component, path) => found.push({ component, path: [...path] });
  if (parent) visitHeld(state, parent.component, undefined, [...parent.path], collect);
  else visitOutermost(rootOf(state).value, undefined, rootOf(state).path, collect);
  return found;
}

/** The paths of the components that an id, or a pattern, matches now. */
export function pathsOf({ paths }: RendererState, rawId: DashId): LayoutPath[] {
  const id = parseId(rawId);
  if (typeof id === 'string') return paths?.strs && Object.hasOwn(paths.strs, id) ? [paths.strs[id] ?? []] : [];
  const keys = Object.keys(id).sort();
  const fits = (values: unknown[]) => keys.every((key, index) => wildcardOf(id[key]) || id[key] === values[index]);
  const filed = paths?.objs?.[keys.join()];
  return Array.isArray(filed) ? filed.filter(({ values }) => fits(values)).map(({ path }) => path) : [];
}

export function componentsOf(state: RendererState, id: DashId): DashComponent[] {
  return pathsOf(state, id)
    .map((path) => valueAt(state.layout, path))
    .filter(isComponent);
}

/** What the page has now, and whatever else the app is validated against, such as its other pages. */
export function componentsById(state: RendererState) {
  const byId = new Map<string, DashComponent>();
  const kinds = new Map<string, DashComponent>();
  visitChanged(state, [settingsOf(state).validationLayout, rootOf(state).value], undefined, (component) => {
    kinds.set(`${component.namespace}.${component.type}`, component);
    const id = idOf(component);
    if (id !== undefined) byId.set(id, component);
  });
  return { byId, kinds: [...kinds.values()] };
}

/** Returns the React component that renders a Dash component. */
export function implementationOf({
  namespace,
  type,
}: DashComponent): { propTypes?: Record<string, (...args: unknown[]) => unknown> } | undefined {
  return Reflect.get(window, namespace)?.[type];
}

/** The names of the clientside functions, by namespace. */
export function scriptNamespaces(): Record<string, string[]> {
  const namespaces = Object.entries(asRecord(Reflect.get(window, 'dash_clientside')));
  return Object.fromEntries(
    namespaces.flatMap(([name, members]) => (isRecord(members) ? [[name, Object.keys(members)]] : [])),
  );
}
