/**
 * Copies the state of Dash's renderer into a recording, on which the rules are later tested without a browser.
 * Recordings are committed, so the copy leaves out data that is large or that differs each time an example runs.
 */
import type { DashLink } from '../hosts/dash/agent/link';
import { componentsById } from '../hosts/dash/renderer/layoutTree';
import type { PropChange } from '../hosts/dash/renderer/propChanges';
import { PENDING_QUEUES, type RendererState } from '../hosts/dash/renderer/state';
import type { DetailedRun } from '../model/callbacks';
import type { Recording } from './recording';

/** Returns only the parts of the renderer's state that the rules read. */
function trimRendererState(state: RendererState): RendererState {
  const { config, layout, paths, appLifecycle, dependenciesRequest, callbacks } = state;
  const childrenProps: Record<string, Record<string, string[]>> = {};
  for (const { namespace, type } of componentsById(state).kinds) {
    const props = config?.children_props?.[namespace]?.[type];
    if (props?.length) childrenProps[namespace] = { ...childrenProps[namespace], [type]: props };
  }
  const waiting = PENDING_QUEUES.flatMap((queue) => {
    const calls = callbacks?.[queue].map(({ resolvedId }) => ({ resolvedId }));
    return calls?.length ? [[queue, calls]] : [];
  });
  return {
    config: config && {
      dash_version: config.dash_version,
      children_props: childrenProps,
      validation_layout: config.validation_layout,
      suppress_callback_exceptions: config.suppress_callback_exceptions,
      props_check: config.props_check,
    },
    appLifecycle,
    layout,
    paths: { strs: paths?.strs, objs: paths?.objs },
    dependenciesRequest,
    callbacks: Object.fromEntries(waiting),
  };
}

/** Returns the last change of each prop that is on the page or that a run wrote, sorted by `id.prop`. */
function lastPropChanges(state: RendererState, runs: readonly DetailedRun[], link: DashLink): [string, PropChange][] {
  const props = [...componentsById(state).byId].flatMap(([id, { props }]) =>
    Object.keys(props).map((prop) => `${id}.${prop}`),
  );
  const written = runs.flatMap(({ outputs, sideUpdates }) => Object.keys({ ...outputs, ...sideUpdates }));
  return [...new Set([...props, ...written])].sort().flatMap((prop) => {
    const change = link.changes.get(prop);
    return change ? [[prop, change]] : [];
  });
}

/**
 * Replaces real times with fixed ones that keep the order of events. Each callback run starts a second after the one
 * before it, and takes 500 ms. A callback changes a prop at the end of its run. Any other change is placed 900 ms after
 * the start of the previous run, which is between two runs.
 */
function fixedClock(runs: readonly DetailedRun[]) {
  const startOf = (index: number) => (index + 1) * 1000;
  return {
    ofRun: ({ end }: DetailedRun, index: number) => ({ start: startOf(index), end: end && startOf(index) + 500 }),
    ofChange: ({ callback, time }: PropChange) =>
      callback
        ? startOf(runs.findLastIndex((run) => run.callback === callback && run.start <= time)) + 500
        : startOf(runs.findLastIndex(({ start }) => start < time)) + 900,
  };
}

/** Keeps the real times, counted from the first run. In an example with a `dcc.Interval`, the durations matter. */
function realClock([first]: readonly DetailedRun[]): ReturnType<typeof fixedClock> {
  const since = (time: number) => time - (first?.start ?? 0);
  return {
    ofRun: ({ start, end }) => ({ start: since(start), end: end && since(end) }),
    ofChange: ({ time }) => since(time),
  };
}

export function dashSnapshot(
  link: DashLink,
  runs: readonly DetailedRun[],
): Pick<Recording, 'hasTimer' | 'renderer' | 'runs' | 'changes'> {
  const state = link.state.get();
  const hasTimer = componentsById(state).kinds.some(({ type }) => type === 'Interval') || undefined;
  const clock = hasTimer ? realClock(runs) : fixedClock(runs);
  // No rule reads `before` or `run`.
  const retimed = ({ before, run, ...change }: PropChange): PropChange => ({
    ...change,
    time: clock.ofChange(change),
    replaced: change.replaced && {
      ...change.replaced,
      change: change.replaced.change && retimed(change.replaced.change),
    },
  });
  return {
    hasTimer,
    renderer: trimRendererState(state),
    runs: runs.map((run, index) => {
      // These fields are named only to leave them out of `rest`.
      const { waitMs, serverMs, scriptMs, timing, timings, render, body, sentBytes, receivedBytes, ...rest } = run;
      return { ...rest, oldInputs: undefined, ...clock.ofRun(run, index) };
    }),
    changes: Object.fromEntries(lastPropChanges(state, runs, link).map(([prop, change]) => [prop, retimed(change)])),
  };
}
