/** The ways in for readers without a screen. What is behind them loads only when one knocks. */
import { CHECK_KEY, type Poll } from '../model/check';
import type { Reading } from './reading';

/** Returns its undo. */
export function openDoors(reading: Reading): () => void {
  const key = Symbol.for(CHECK_KEY);
  Reflect.set(window, key, async (poll: Poll) => (await import('./visit')).answerPoll(reading, poll));
  reading.session.onQuestion = (question) => {
    import('./questions').then(({ answerQuestion }) => answerQuestion(reading, question)).catch(() => {});
  };
  return () => {
    Reflect.deleteProperty(window, key);
    reading.session.onQuestion = undefined;
  };
}
