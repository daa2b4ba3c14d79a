const MAX_RESULTS = 2000;

/** What the server sent. It is kept as text because the renderer and its components change their own copy. */
export interface Served {
  layout?: string;
  /** The whole answer that last set each `id.prop`. */
  results: Map<string, string>;
}

/** `text` is missing if the result did not come from an ordinary server response. */
export function noteResult(served: Served, outputs: string[], text?: string): void {
  for (const output of outputs) {
    served.results.delete(output);
    if (text) served.results.set(output, text);
    if (served.results.size > MAX_RESULTS) served.results.delete(served.results.keys().next().value as string);
  }
}

/** `restore` may give a layout to draw in place of the server's. */
export function noteLayout(served: Served, response: Response, restore: (text: string) => Promise<unknown>): void {
  response.json = async () => {
    const text = await response.text();
    const restored = await restore(text).catch(() => undefined);
    served.layout = text;
    return restored ?? JSON.parse(text);
  };
}
