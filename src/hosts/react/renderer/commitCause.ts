import type { RunCause } from '../../../model/callbacks';

const USER_EVENT = /^(click|dblclick|key|pointer|mouse|touch|input|change|submit|drop|paste)/;

export interface Commit {
  /** Whether the bar is restoring a snapshot. */
  isRestore: boolean;
  /** Whether a component that was on the page already has been drawn with new code. */
  hasNewCode: boolean;
  /** Whether the commit's root was empty before. */
  isFirst: boolean;
  /** The event that the browser is dispatching. React commits a user's update before that event has ended. */
  event?: Pick<Event, 'type' | 'isTrusted'>;
}

/** React does not say what scheduled an update, so one from a timer, a request or a transition has no known cause. */
export function causeOfCommit({ isRestore, hasNewCode, isFirst, event }: Commit): RunCause | undefined {
  if (isRestore) return 'restore';
  if (hasNewCode) return 'save';
  if (event?.isTrusted && USER_EVENT.test(event.type)) return 'user';
  return isFirst ? 'load' : undefined;
}
