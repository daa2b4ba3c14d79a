/** The input and output types of the rules that give advice about speed. */
import type { DetailedRun } from '../../../model/callbacks';
import type { Advice, Phases } from '../../../timing/timing';
import type { DashCallback } from '../callbacks/callbackList';
import type { DashComponent } from '../renderer/state';

export interface TimedRun extends DetailedRun {
  phases: Phases;
  inputs: Record<string, unknown>;
  outputs: Record<string, unknown>;
}

/** A callback that has run since the last save, with its runs that returned a result, oldest first. */
export interface Timed {
  callback: DashCallback;
  runs: TimedRun[];
  last: TimedRun;
}

export interface TimedApp {
  all: Timed[];
  /** The component that an `id.prop` belongs to. */
  componentOf(prop: string): DashComponent | undefined;
  /** Measures debug mode's check of the components in a result. It is 0 where that is off. */
  timePropCheck(run: TimedRun): number;
}

export interface AdviceRule {
  id: string;
  title: string;
  /** Returns nothing when the rule is not sure. Advice without a place gets the callback's place. */
  advise(timed: Timed, app: TimedApp): Omit<Advice, 'rule' | 'callback'> | undefined;
}
