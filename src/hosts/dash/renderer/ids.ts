import type { PropRef } from '../../../model/callbacks';
import { isRecord, parseJson } from '../../../utils/json';
import type { CallbackSpec, DashDependency, DashId } from './state';

/** Returns the wildcard's name, from either its JSON form or its form in the renderer's store. */
export function wildcardOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return String(value[0]);
  return isRecord(value) ? String(value.wild) : undefined;
}

export function parseId(id: DashId): DashId {
  const parsed = typeof id === 'string' && id.startsWith('{') ? parseJson(id) : id;
  return isRecord(parsed) ? parsed : id;
}

/** The id as Dash writes it into the DOM; a pattern's wildcards read as they do in Python. */
export function idText(raw: DashId): string {
  const id = parseId(raw);
  if (!isRecord(id)) return String(id);
  const fields = Object.keys(id)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${wildcardOf(id[key]) ?? JSON.stringify(id[key])}`);
  return `{${fields.join(',')}}`;
}

export function propRef({ id, property }: DashDependency): PropRef {
  // `allow_duplicate` adds a hash to the property.
  return { id: idText(id), prop: property.replace(/@[0-9a-f]+$/, '') };
}

/** Splits `id.prop`. Ids may hold dots; properties never do. */
export function splitProp(text: string): DashDependency {
  const dot = text.lastIndexOf('.');
  return { id: text.slice(0, dot).replaceAll('\\.', '.'), property: text.slice(dot + 1) };
}

/** A callback's id is the list of its outputs. */
export function outputsOf({ output, no_output }: Pick<CallbackSpec, 'output' | 'no_output'>): DashDependency[] {
  if (no_output || !output.includes('.')) return [];
  return (output.startsWith('..') ? output.slice(2, -2).split('...') : [output]).map(splitProp);
}

/** Whether one component could match both ids. */
export function idsOverlap(first: DashId, second: DashId): boolean {
  const [a, b] = [parseId(first), parseId(second)];
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  const agrees = (key: string) =>
    Object.hasOwn(b, key) && (a[key] === b[key] || !!wildcardOf(a[key]) || !!wildcardOf(b[key]));
  return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every(agrees);
}
