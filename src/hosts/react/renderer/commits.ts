/** Notes what each commit changed, by position. Names cost more, and are only looked up when a panel shows them. */
import { createBatched } from '../../../model/source';
import { hotUpdates } from '../page';
import { type Definition, definitionOf } from './definitions';
import { onAppCommit } from './devtoolsHook';
import { contextsOf, type Fiber, type FiberRoot, hooksOf, isClassFiber } from './fibers';

export interface Rerun {
  hook: number;
  deps: number[];
  /** Of a `useEffect`, once it has run. */
  ms?: number;
}

export interface Render {
  id: number;
  commit: number;
  time: number;
  edit: number;
  ms?: number;
  definition: Definition;
  /** The component around it, if that rendered too. */
  parent?: Definition;
  isFirst: boolean;
  props: string[];
  /** The positions of the hooks whose state changed, or a class's keys. */
  states: (number | string)[];
  hasNewContext: boolean;
  /** The effects and memos that ran, each with the positions of the dependencies that changed. */
  reruns: Rerun[];
}

const MAX_RENDERS = 1000;
const MAX_OF_A_COMMIT = 100;
const PERFORMED_WORK = 1;
const HAS_EFFECT = 1;
const PASSIVE = 8;
const SLOW_MS = 8;

export const roots = new Set<FiberRoot>();
let renders: Render[] = [];
let [lastRender, lastCommit] = [0, 0];
export const recentRenders = createBatched(() => renders.slice(-MAX_RENDERS), 250);

function changedKeys(before: unknown, after: unknown): string[] {
  if (before === after) return [];
  const [one, other] = [Object(before), Object(after)];
  return Object.keys(other).filter((key) => !Object.is(one[key], other[key]));
}

/** An effect keeps its dependencies in an object, and a memo beside its value. */
function rerunOf(state: unknown, before: unknown): number[] | undefined {
  if (state === before || typeof state !== 'object' || !state) return undefined;
  const isEffect = 'create' in state && 'tag' in state;
  if (isEffect ? !(Number(state.tag) & HAS_EFFECT) : !Array.isArray(state)) return undefined;
  const depsOf = (held: unknown) => Reflect.get(Object(held), isEffect ? 'deps' : 1);
  return before ? changedKeys(depsOf(before), depsOf(state)).map(Number) : [];
}

/** React tells of a commit before it runs the `useEffect`s, but after the layout effects and the memos. */
function timed(effect: unknown, rerun: Rerun): Rerun {
  const { tag, create } = Object(effect);
  if (!(tag & PASSIVE) || typeof create !== 'function') return rerun;
  Object(effect).create = () => {
    const began = performance.now();
    try {
      return create();
    } finally {
      rerun.ms = performance.now() - began;
      if (rerun.ms > SLOW_MS) recentRenders.changed();
    }
  };
  return rerun;
}

function describe(fiber: Fiber, definition: Definition, parent: Definition | undefined): Render {
  const before = fiber.alternate;
  const [hooks, earlier] = [hooksOf(fiber), hooksOf(before)];
  const states: Render['states'] =
    before && isClassFiber(fiber) ? changedKeys(before.memoizedState, fiber.memoizedState) : [];
  const reruns: Render['reruns'] = [];
  for (const [index, { queue, memoizedState }] of hooks.entries()) {
    const deps = queue ? undefined : rerunOf(memoizedState, earlier[index]?.memoizedState);
    if (deps) reruns.push(timed(memoizedState, { hook: index, deps }));
    if (queue && before && !Object.is(memoizedState, earlier[index]?.memoizedState)) states.push(index);
  }
  const contexts = contextsOf(before);
  return {
    id: ++lastRender,
    commit: lastCommit,
    time: Date.now(),
    edit: hotUpdates.get(),
    ms: fiber.selfBaseDuration,
    definition,
    parent,
    isFirst: !before,
    props: before ? changedKeys(before.memoizedProps, fiber.memoizedProps) : [],
    states,
    hasNewContext:
      !!before &&
      contextsOf(fiber).some((read, index) => !Object.is(read.memoizedValue, contexts[index]?.memoizedValue)),
    reruns,
  };
}

/** React shares the children of a fiber in which nothing happened, so only the changed branches are walked. */
function noteRenders(first: Fiber | null, parent: Definition | undefined, limit: number): void {
  for (let fiber = first; fiber; fiber = fiber.sibling) {
    // Past the limit, only what is slow is still of interest.
    if (lastRender >= limit && (fiber.actualDuration ?? 0) < SLOW_MS) continue;
    const definition = fiber.flags & PERFORMED_WORK ? definitionOf(fiber) : undefined;
    if (definition && (lastRender < limit || (fiber.selfBaseDuration ?? 0) >= SLOW_MS))
      renders.push(describe(fiber, definition, parent));
    if (fiber.child !== fiber.alternate?.child) noteRenders(fiber.child, definition ?? parent, limit);
  }
}

export function watchCommits(contain: (work: (root: FiberRoot) => void) => (root: FiberRoot) => void): void {
  onAppCommit(
    contain((root) => {
      if (root.current.child) roots.add(root);
      else roots.delete(root);
      lastCommit++;
      noteRenders(root.current, undefined, lastRender + MAX_OF_A_COMMIT);
      if (renders.length > 2 * MAX_RENDERS) renders = renders.slice(-MAX_RENDERS);
      recentRenders.changed();
    }),
  );
}
