/** Chooses the callbacks that a save runs again, and marks the others as out of date. */

import type { SideEffects } from '../../../../protocol/edits';
import type { Session } from '../../../store/session';
import type { DashLink } from '../agent/link';
import { requestCalls, superviseCalls } from '../renderer/askedCalls';
import { outputsOf, propRef } from '../renderer/ids';
import { componentsOf, idOf } from '../renderer/layoutTree';
import { isDrawn, specsOf } from '../renderer/queries';
import { untilState } from '../renderer/rewiring';
import type { CallbackSpec, DashDependency, RendererState, RendererStore } from '../renderer/state';
import { identityOf } from './merge';
import { trackOutdated } from './outdated';
import { notePastCalls, type PastCalls } from './pastCalls';
import { patchesWithin } from './patches';
import { awaitsUser, mayRepeat } from './repeatable';

/** The ids of the callbacks whose code has changed. After a restart that is not known. */
export type Changed = ReadonlySet<string> | 'any';

/** What a page knows about its callbacks, for the page that replaces it. */
export interface CarriedCalls {
  pastCalls?: Record<string, PastCalls>;
  sideEffects?: Record<string, SideEffects>;
  /** The ids of the callbacks that must run again although a new page would not call them. */
  due?: string[];
  outdated?: string[];
}

/** Returns each `id.prop` on the page that the dependencies match. */
function propsOf(state: RendererState, dependencies: DashDependency[]): string[] {
  return dependencies.flatMap((dependency) =>
    componentsOf(state, dependency.id).map((one) => `${idOf(one)}.${propRef(dependency).prop}`),
  );
}

/** Returns the components of a callback's Inputs and Outputs, with their values. */
function valuesAround(state: RendererState, spec: CallbackSpec): unknown[] {
  return [...spec.inputs, ...outputsOf(spec)].flatMap((dependency) =>
    componentsOf(state, dependency.id).flatMap((component) => [
      identityOf(component),
      component.props[propRef(dependency).prop],
    ]),
  );
}

/** A change deep inside a container does not count as a change of the container. */
function differ(old: unknown[], now: unknown[]): boolean {
  return old.length !== now.length || old.some((value, index) => !patchesWithin(value, now[index], []));
}

const includes = (changed: Changed, { output }: CallbackSpec) => changed === 'any' || changed.has(output);
const idsOf = (specs: CallbackSpec[]) => specs.map(({ output }) => output);

export function createReruns(session: Session, link: DashLink, store: RendererStore) {
  let pastCalls = new Map<string, PastCalls>();
  let sideEffects: Record<string, SideEffects> = {};
  const markOutdated = trackOutdated(session, link);
  const supervisor = superviseCalls(store, mayRun, ({ output }) => markOutdated([output]));
  const noteRuns = () => notePastCalls(pastCalls, session.state.runs.all, store.getState());

  /** `set_props` and a Store's `modified_timestamp` pass a value on outside the chain of runs. */
  function readsValueFromBeyondLoad(state: RendererState, spec: CallbackSpec): boolean {
    return propsOf(state, spec.inputs).some((prop) => {
      const change = link.changes.get(prop.replace(/\.modified_timestamp$/, '.data'));
      return change?.how === 'script' || !!pastCalls.get(change?.callback ?? '')?.ranBeyondLoad;
    });
  }

  function isCalledByFreshPage(state: RendererState, spec: CallbackSpec): boolean {
    const past = pastCalls.get(spec.output);
    const readsAddress = spec.inputs.some(({ id }) => componentsOf(state, id).some(({ type }) => type === 'Location'));
    const isCalled = !spec.prevent_initial_call || (past ? !!past.ranOnLoad : readsAddress);
    // A fresh page opens the same address, whichever callback has set it.
    return isCalled && !past?.ranBeyondLoad && (readsAddress || !readsValueFromBeyondLoad(state, spec));
  }

  function mayRun(spec: CallbackSpec): boolean {
    const state = store.getState();
    return mayRepeat({
      ...pastCalls.get(spec.output),
      awaitsUser: awaitsUser(state, spec),
      sideEffects: sideEffects[spec.output] ?? 'unknown',
      isCalledByFreshPage: isCalledByFreshPage(state, spec),
    });
  }

  /** Whether the page shows this callback's output, or would show it after a fresh start. */
  function isShowing(state: RendererState, spec: CallbackSpec): boolean {
    const outputs = propsOf(state, outputsOf(spec));
    if (!spec.no_output && !outputs.length) return false;
    const lastRun = session.state.runs.all.findLast(({ callback }) => callback === spec.output);
    const isOverwritten = outputs.some((output) => {
      const { callback = spec.output, time = 0 } = link.changes.get(output) ?? {};
      const isStillThere = specsOf(state)?.some((other) => other.output === callback);
      return callback !== spec.output && isStillThere && time > (lastRun?.start ?? 0);
    });
    return !isOverwritten && (pastCalls.has(spec.output) || !spec.prevent_initial_call);
  }

  /** Splits the callbacks that are due into those that may run and those that only the user may trigger. */
  function choose(isDue: (spec: CallbackSpec) => boolean) {
    const state = store.getState();
    const due = (specsOf(state) ?? []).filter((spec) => isDue(spec) && isShowing(state, spec));
    const free = due.filter(mayRun);
    return { free, held: due.filter((spec) => !free.includes(spec)) };
  }

  /** A failed call is tried again whatever has changed, so that its error is that of the new code. */
  function chooseAfterSave(changed: Changed) {
    const { free, held } = choose((spec) => includes(changed, spec) || !!pastCalls.get(spec.output)?.hasFailed);
    return { free, held: held.filter((spec) => includes(changed, spec)) };
  }

  const withTriggers = (callbacks: string[]) => new Map(callbacks.map((id) => [id, pastCalls.get(id)?.triggers ?? []]));

  function request({ free, held }: ReturnType<typeof choose>) {
    requestCalls(store, withTriggers(idsOf(free)), 'save');
    markOutdated(idsOf(held));
  }

  return {
    claimFirstCalls: supervisor.claimFirstCalls,
    mayRun,

    /** Call this before the page changes. `judge` asks the server about the callbacks whose side effects matter. */
    async beginSave(specs: CallbackSpec[], judge: (callbacks: string[]) => Promise<Record<string, SideEffects>>) {
      noteRuns();
      const state = store.getState();
      const inDoubt = specs.filter(
        (spec) =>
          !spec.clientside_function &&
          !awaitsUser(state, spec) &&
          (pastCalls.get(spec.output)?.ranLater || !isCalledByFreshPage(state, spec)),
      );
      sideEffects = inDoubt.length ? await judge(idsOf(inDoubt)) : {};
      noteRuns();
      supervisor.claimEchoes('save');
    },

    /** Requests only this callback. The callbacks that its result triggers are held back, as they are after a save. */
    runNow(callback: string): void {
      noteRuns();
      supervisor.claimEchoes('replay');
      requestCalls(store, withTriggers([callback]), 'replay');
    },

    beforeReload(changed: Changed): CarriedCalls {
      const state = store.getState();
      // The new page will not know who wrote each prop.
      for (const spec of specsOf(state) ?? []) {
        const past = pastCalls.get(spec.output);
        if (past && !isCalledByFreshPage(state, spec)) past.ranBeyondLoad = true;
      }
      const { free, held } = chooseAfterSave(changed);
      return {
        pastCalls: Object.fromEntries(pastCalls),
        sideEffects,
        due: idsOf(free.filter((spec) => spec.prevent_initial_call)),
        outdated: [...link.outdated.get(), ...idsOf(held)],
      };
    },

    async afterReload(carried: CarriedCalls): Promise<void> {
      pastCalls = new Map(Object.entries(carried.pastCalls ?? {}));
      sideEffects = carried.sideEffects ?? {};
      if (!(await untilState(store, isDrawn))) return;
      requestCalls(store, withTriggers(carried.due ?? []), 'save');
      markOutdated(carried.outdated ?? []);
    },

    /** The renderer drops an initial call if no result has set its Inputs, and an unchanged result sets none. */
    ofFirstReaders(props: string[]): void {
      const state = store.getState();
      const hasRun = new Set(session.state.runs.all.map(({ callback }) => callback));
      const triggers = new Map<string, string[][]>();
      for (const spec of specsOf(state) ?? []) {
        if (spec.prevent_initial_call || hasRun.has(spec.output)) continue;
        const read = propsOf(state, spec.inputs).filter((one) => props.includes(one));
        if (read.length && mayRun(spec)) triggers.set(spec.output, [read]);
      }
      requestCalls(store, triggers, 'save');
    },

    /**
     * Runs the callbacks that read or write a prop that `change` has changed, added or removed. `source` is the
     * callback that sent the change.
     */
    after(change: () => void, source?: string): void {
      const specs = specsOf(store.getState()) ?? [];
      const before = new Map(specs.map((spec) => [spec, valuesAround(store.getState(), spec)]));
      change();
      const isAffected = (spec: CallbackSpec) => differ(before.get(spec) ?? [], valuesAround(store.getState(), spec));
      request(choose((spec) => spec.output !== source && isAffected(spec)));
    },

    ofChanged: (changed: Changed) => request(chooseAfterSave(changed)),
  };
}

export type Reruns = ReturnType<typeof createReruns>;
