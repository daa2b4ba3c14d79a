import { type Callback, formatProp, type PropRef, readsOf, writesOf } from '../../../model/callbacks';
import { finishingOrder, successorsOf } from '../../../utils/cycles';
import type { Labels } from './labels';

export type GraphSubject = { callback: string } | PropRef;

/** The callbacks that feed a callback or a prop, and those that it feeds, however far away. */
export function upAndDownstream(callbacks: readonly Callback[], subject: GraphSubject): Callback[] {
  const numbers = new Map<string, number>();
  function numberOf(ref: PropRef): number {
    const key = formatProp(ref);
    if (!numbers.has(key)) numbers.set(key, callbacks.length + numbers.size);
    return numbers.get(key) ?? 0;
  }
  const edges = callbacks.flatMap((callback, index) => [
    ...readsOf(callback).map((ref) => ({ from: numberOf(ref), to: index })),
    ...writesOf(callback).map((ref) => ({ from: index, to: numberOf(ref) })),
  ]);
  const start = 'callback' in subject ? callbacks.findIndex(({ id }) => id === subject.callback) : numberOf(subject);
  const count = callbacks.length + numbers.size;
  const reversed = edges.map(({ from, to }) => ({ from: to, to: from }));
  const reached = new Set(
    [edges, reversed].flatMap((direction) => finishingOrder(successorsOf(count, direction), [start])),
  );
  return callbacks.filter((_, index) => reached.has(index));
}

export function searchCallbacks(callbacks: readonly Callback[], search: string, labels: Labels): readonly Callback[] {
  const needle = search.trim().toLowerCase();
  if (!needle) return callbacks;
  return callbacks.filter((callback) => {
    const refs = [...readsOf(callback), ...writesOf(callback)];
    const names = [callback.name, ...refs.map(formatProp), ...refs.map(labels.ofProp)];
    return names.some((name) => name.toLowerCase().includes(needle));
  });
}
