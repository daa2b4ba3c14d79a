import type { Call } from '../renderer/callQueues';
import type { RunResult } from '../renderer/state';

const MAX_RESULTS = 2000;

/** What the server sent, as text: the renderer and its components change their own copy. */
export interface Served {
  layout?: string;
  /** The whole answer that last set each `id.prop`. */
  results: Map<string, string>;
  /** Set once the page follows an edit. It may take parts out of a result before the renderer applies it. */
  mergeResult?(result: RunResult, call: Call): void;
  /** Set by a page that was reloaded for an edit. Gives the layout to draw in place of the server's. */
  restoreLayout?(text: string): Promise<unknown>;
}

/** `text` is missing where the result was no plain answer of the server's. */
export function noteResult(served: Served, result: RunResult, call: Call, outputs: string[], text?: string): void {
  served.mergeResult?.(result, call);
  for (const output of outputs) {
    served.results.delete(output);
    if (text) served.results.set(output, text);
    if (served.results.size > MAX_RESULTS) served.results.delete(served.results.keys().next().value as string);
  }
}

export function noteLayout(served: Served, response: Response): void {
  response.json = async () => {
    const text = await response.text();
    const restored = await served.restoreLayout?.(text).catch(() => undefined);
    served.layout = text;
    return restored ?? JSON.parse(text);
  };
}
