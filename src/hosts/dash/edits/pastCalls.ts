/** Records how each callback has been called so far. */
import type { DetailedRun } from '../../../model/callbacks';
import { splitProp } from '../renderer/ids';
import { componentsOf } from '../renderer/layoutTree';
import { specsOf } from '../renderer/queries';
import type { RendererState } from '../renderer/state';
import { isActionProp, wouldDouble } from './repeatable';

const MAX_TRIGGERS = 50;

/** The call history of one callback. It is plain data, so that it can be carried over a reload. */
export interface PastCalls {
  /** True if loading the page, or opening an address, has called the callback. */
  ranOnLoad?: boolean;
  /** True if the user, or a timer, has called it with values that a fresh page may not have. */
  ranLater?: boolean;
  /**
   * True if it has run where a fresh page would not have called it, as after a click or a callback that a click ran.
   */
  ranBeyondLoad?: boolean;
  /** True if a second run would add its result to the previous result. */
  doubles?: boolean;
  hasFailed?: boolean;
  /** The props that have triggered it, latest first. A pattern-matching callback has one entry for each instance. */
  triggers?: string[][];
}

/** Adds the runs to what is known. Nothing is forgotten when a run leaves the history. */
export function notePastCalls(known: Map<string, PastCalls>, runs: readonly DetailedRun[], state: RendererState): void {
  const specs = new Map(specsOf(state)?.map((spec) => [spec.output, spec]));
  const beyondLoad = new Set<DetailedRun['id'] | undefined>();
  const isAddress = (prop: string) => componentsOf(state, splitProp(prop).id).some(({ type }) => type === 'Location');

  for (const run of runs) {
    const spec = specs.get(run.callback);
    if (!spec) continue;
    const past = { ...known.get(run.callback) };
    const trigger = run.trigger ?? [];
    if (run.cause === 'load' || (trigger.length > 0 && trigger.every(isAddress))) {
      past.ranOnLoad = true;
    } else if (run.cause !== 'save') {
      past.ranLater = true;
      const followsAction = beyondLoad.has(run.parent) || trigger.some((prop) => isActionProp(state, splitProp(prop)));
      if (followsAction || (spec.prevent_initial_call && !past.ranOnLoad)) {
        past.ranBeyondLoad = true;
        beyondLoad.add(run.id);
      }
    }
    if (run.status === 'done') past.doubles = wouldDouble(state, spec, run);
    else if (run.status === 'failed') past.doubles = false;
    past.hasFailed = run.status === 'failed';
    const others = past.triggers?.filter((other) => other.join() !== trigger.join()) ?? [];
    past.triggers = [trigger, ...others].slice(0, MAX_TRIGGERS);
    known.set(run.callback, past);
  }
}
