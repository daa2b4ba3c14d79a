/** Chooses the callbacks that an edit has run again. */
import type { DashLink } from '../agent/link';
import type { DashRun } from '../agent/runHistory';
import { requestCalls, superviseCalls } from '../renderer/askedCalls';
import { outputsOf, propRef } from '../renderer/ids';
import { componentsOf, idOf } from '../renderer/layoutTree';
import { isDrawn, specsOf } from '../renderer/queries';
import { untilState } from '../renderer/rewiring';
import type { CallbackSpec, DashDependency, RendererState, RendererStore } from '../renderer/state';
import type { CarriedCalls } from './carry';
import { identityOf } from './merge';
import { patchesWithin } from './patches';
import { awaitsUser, wouldDouble } from './repeatable';

/** The ids of the callbacks whose code has changed. After a restart that is not known. */
export type Changed = ReadonlySet<string> | 'any';

type IsDue = (spec: CallbackSpec, lastRun?: DashRun) => boolean;

/** Each `id.prop` on the page that they stand for. */
function propsOf(state: RendererState, ends: DashDependency[]): string[] {
  return ends.flatMap((end) => componentsOf(state, end.id).map((one) => `${idOf(one)}.${propRef(end).prop}`));
}

/** The components of its Inputs and Outputs, with their values. */
function valuesAround(state: RendererState, spec: CallbackSpec): unknown[] {
  return [...spec.inputs, ...outputsOf(spec)].flatMap((end) =>
    componentsOf(state, end.id).flatMap((component) => [identityOf(component), component.props[propRef(end).prop]]),
  );
}

/** A change deep inside a container is none of the container's. */
function differ(old: unknown[], now: unknown[]): boolean {
  return old.length !== now.length || old.some((value, index) => !patchesWithin(value, now[index], []));
}

/** A failed call is tried again whatever has changed, so that its error is that of the new code. */
function isReached(changed: Changed, spec: CallbackSpec, lastRun?: DashRun): boolean {
  if (lastRun?.status === 'failed') return true;
  if (changed !== 'any') return changed.has(spec.output);
  // One that a fresh page would not call, and that a Store set off, may be a button's at one remove.
  return !spec.prevent_initial_call || !lastRun?.trigger?.some((input) => input.endsWith('.data'));
}

export function createReruns(link: DashLink, store: RendererStore) {
  const lastRuns = () => new Map(link.runs.now().map((run) => [run.callback, run]));
  let doubledBeforeReload: readonly string[] = [];
  const doubles = (spec: CallbackSpec, lastRun: DashRun | undefined) =>
    lastRun ? wouldDouble(store.getState(), spec, lastRun) : doubledBeforeReload.includes(spec.output);
  const mayRun = (spec: CallbackSpec, lastRun = lastRuns().get(spec.output)) =>
    !awaitsUser(store.getState(), spec) && !doubles(spec, lastRun);

  /** Whether what the page shows came from it, or would at a fresh start. */
  function isShowing(state: RendererState, spec: CallbackSpec, lastRun: DashRun | undefined): boolean {
    const outputs = propsOf(state, outputsOf(spec));
    if (!spec.no_output && !outputs.length) return false;
    const isOverwritten = outputs.some((output) => {
      const { callback = spec.output, time = 0 } = link.changes.get(output) ?? {};
      const isStillThere = specsOf(state)?.some((other) => other.output === callback);
      return callback !== spec.output && isStillThere && time > (lastRun?.start ?? 0);
    });
    return !isOverwritten && (!!lastRun || !spec.prevent_initial_call);
  }

  /** The calls to make, and the ids of those that are due but that only the user may set off. */
  function choose(isDue: IsDue) {
    const [state, runs] = [store.getState(), lastRuns()];
    const due = (specsOf(state) ?? []).filter((spec) => {
      const lastRun = runs.get(spec.output);
      return isDue(spec, lastRun) && isShowing(state, spec, lastRun);
    });
    const free = due.filter((spec) => mayRun(spec, runs.get(spec.output)));
    return {
      triggers: new Map(free.map(({ output }) => [output, runs.get(output)?.trigger ?? []])),
      waiting: due.filter((spec) => !free.includes(spec)).map(({ output }) => output),
    };
  }

  function request(isDue: IsDue): string[] {
    const { triggers, waiting } = choose(isDue);
    requestCalls(store, triggers);
    return waiting;
  }

  return {
    ...superviseCalls(store, mayRun),
    mayRun,

    beforeReload(): CarriedCalls {
      const [specs = [], runs] = [specsOf(store.getState()), lastRuns()];
      const { triggers } = choose((spec, lastRun) => !!spec.prevent_initial_call && isReached('any', spec, lastRun));
      const doubling = specs.filter((spec) => doubles(spec, runs.get(spec.output)));
      return { due: triggers, doubling: doubling.map(({ output }) => output) };
    },

    async afterReload({ due, doubling }: CarriedCalls): Promise<void> {
      doubledBeforeReload = doubling;
      if (await untilState(store, isDrawn)) requestCalls(store, due);
    },

    /** The renderer drops a first call if no result has set its Inputs, as one that is as before does not. */
    ofFirstReaders(props: string[]): void {
      const [state, runs] = [store.getState(), lastRuns()];
      const triggers = new Map<string, string[]>();
      for (const spec of specsOf(state) ?? []) {
        if (spec.prevent_initial_call || runs.has(spec.output)) continue;
        const read = propsOf(state, spec.inputs).filter((one) => props.includes(one));
        if (read.length && mayRun(spec)) triggers.set(spec.output, read);
      }
      requestCalls(store, triggers);
    },

    /** Runs what reads or writes something that `change` has changed, brought or removed. `source` has sent that. */
    after(change: () => void, source?: string): void {
      const specs = specsOf(store.getState()) ?? [];
      const before = new Map(specs.map((spec) => [spec, valuesAround(store.getState(), spec)]));
      change();
      request((spec) => {
        const [old = [], now] = [before.get(spec), valuesAround(store.getState(), spec)];
        return spec.output !== source && differ(old, now);
      });
    },

    ofChanged: (changed: Changed) => request((spec, lastRun) => isReached(changed, spec, lastRun)),
  };
}

export type Reruns = ReturnType<typeof createReruns>;
