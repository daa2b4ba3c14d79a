/** Entry points for the check and the MCP server. Their code loads on first use. */
import { CHECK_KEY, type Poll } from '../../protocol/check';
import type { Reading } from './reading';

export const INTERNALS_KEY = 'dash-devbar.internals';

/** Makes the bar's own objects reachable from the page, for debugging it and recording its inputs. It is no public API. */
export function exposeInternals(parts: object): void {
  const key = Symbol.for(INTERNALS_KEY);
  Reflect.set(window, key, { ...Reflect.get(window, key), ...parts });
}

/** Exposes the entry points on the page. Returns an undo function. */
export function exposeHeadlessApi(reading: Reading): () => void {
  const key = Symbol.for(CHECK_KEY);
  Reflect.set(window, key, async (poll: Poll) => (await import('./visit')).answerPoll(reading, poll));
  exposeInternals(reading);
  const stopAnswering = reading.session.question.subscribe(() => {
    const { question } = reading.session.state;
    import('./questions').then(({ answerQuestion }) => question && answerQuestion(reading, question)).catch(() => {});
  });
  return () => {
    Reflect.deleteProperty(window, key);
    Reflect.deleteProperty(window, Symbol.for(INTERNALS_KEY));
    stopAnswering();
  };
}
