/** Runs a host's rules on a recording. The same code makes the recording in the browser and replays it in Node. */
import { recordedObject } from './recordedObjects.ts';
import type { Inputs, Outcome, Recording } from './recording.ts';

/** The globals that the rules get from the recording. Add one here if a rule fails because it is not defined. */
const BROWSER_GLOBALS = ['document', 'location', 'getComputedStyle', 'Element', 'CSS', 'CSSImportRule', 'CSSStyleRule'];

/** The running page, which answers whatever the recording does not have yet. */
export interface LivePage {
  globals: object;
  ask: Inputs['ask'];
}

export interface Replayed extends Outcome {
  /** What the rules asked and the recording does not hold. */
  missing: string[];
}

/** `rulesScript` is a bundle of `dashRules.ts` or `reactRules.ts`. It is run anew, so no state outlives an example. */
export async function replay(rulesScript: string, recording: Recording, live?: LivePage): Promise<Replayed> {
  const missing = new Set<string>();
  const browser = recordedObject(recording.browser, live?.globals, (path) => missing.add(path));

  async function ask(route: string, body?: unknown) {
    const { routes } = recording;
    const key = body === undefined ? route : `${route} ${JSON.stringify(body)}`;
    if (live && !(key in routes)) routes[key] = await live.ask(route, body).catch((error) => ({ failed: `${error}` }));
    if (!(key in routes)) missing.add(`the server's route ${key}`);
    const answer = structuredClone(routes[key]);
    if (answer === undefined || Object(answer).failed) throw new Error(`The route ${key} failed.`);
    return answer;
  }

  try {
    const globals = {
      ...Object.fromEntries(BROWSER_GLOBALS.map((name) => [name, browser[name]])),
      window: browser,
      // Time stands still, so the checks neither pause nor start again by themselves.
      performance: {
        now: () => 0,
        getEntriesByType: (type: string) => Object(browser.performance).getEntriesByType(type),
      },
      setTimeout: () => 0,
    };
    const { runRules } = new Function(...Object.keys(globals), `${rulesScript}\nreturn bundle;`)(
      ...Object.values(globals),
    );
    const outcome: Outcome = await runRules({ recording: structuredClone(recording), ask } satisfies Inputs);
    return { ...outcome, missing: [...missing] };
  } catch (error) {
    if (!missing.size) throw error;
    return { rows: [], notices: [], missing: [...missing] };
  }
}
