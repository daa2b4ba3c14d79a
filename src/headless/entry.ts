/** The ways in for readers without a screen. What is behind them loads only when one knocks. */
import { CHECK_KEY, type Poll } from '../../protocol/check';
import type { Reading } from './reading';

export const INTERNALS_KEY = 'dash-devbar.internals';

/** Makes the bar's own objects reachable from the page, for debugging it and recording its inputs. It is no public API. */
export function exposeInternals(parts: object): void {
  const key = Symbol.for(INTERNALS_KEY);
  Reflect.set(window, key, { ...Reflect.get(window, key), ...parts });
}

/** Returns its undo. */
export function exposeHeadlessApi(reading: Reading): () => void {
  const key = Symbol.for(CHECK_KEY);
  Reflect.set(window, key, async (poll: Poll) => (await import('./visit')).answerPoll(reading, poll));
  exposeInternals(reading);
  reading.session.onQuestion = (question) => {
    import('./questions').then(({ answerQuestion }) => answerQuestion(reading, question)).catch(() => {});
  };
  return () => {
    Reflect.deleteProperty(window, key);
    Reflect.deleteProperty(window, Symbol.for(INTERNALS_KEY));
    reading.session.onQuestion = undefined;
  };
}
