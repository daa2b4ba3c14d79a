/** Tries each control's values, one change at a time, and then what each change has brought onto the page. */
import type { Control, Step } from '../model/survey';

/** In each round a control gets this many steps, so that a long list of options cannot use up the time. */
const SHARES = [2, 8, 32, Infinity];
const DEPTH = 3;

export interface Explorer {
  controls(): Control[];
  /** Does it, and waits for the outcome. `trail` ends in its own words. Resolves to false if exploring must end. */
  take(act: () => void, trail: string[]): Promise<boolean>;
  /** The words of the steps taken so far. */
  tried: Set<string>;
}

/** Resolves to false if it was ended early. */
export async function explore({ controls, take, tried }: Explorer): Promise<boolean> {
  /** Steps that lead to untried ones, and so are taken again in the next round. */
  const gateways = new Set<string>();
  let isOn = true;

  const stepsNow = () => controls().flatMap(({ steps }) => steps);

  async function tryStep({ words, isPress }: Step, share: number, trail: string[], known: Set<string>) {
    // An earlier step may have taken it off the page.
    const step = isOn && (!tried.has(words) || gateways.has(words)) && stepsNow().find((one) => one.words === words);
    if (!step) return false;
    tried.add(words);
    gateways.delete(words);
    isOn = await take(step.take, [...trail, words]);
    const hasMore = isOn && trail.length < DEPTH && (await tryNewControls(share, [...trail, words], known));
    if (hasMore && !isPress) gateways.add(words);
    return true;
  }

  /** Resolves to whether any step is left for a later round. */
  async function tryNewControls(share: number, trail: string[], known: Set<string>): Promise<boolean> {
    const present = controls().map((control) => ({
      ...control,
      steps: control.steps.filter(({ words }) => !known.has(words)),
    }));
    const all = present.flatMap(({ steps }) => steps.map(({ words }) => words));
    const knownNow = new Set([...known, ...all]);
    for (const { steps, restore } of present) {
      let last: Step | undefined;
      for (const step of steps.slice(0, share)) {
        if (await tryStep(step, share, trail, knownNow)) last = step;
      }
      if (isOn && last && restore) isOn = await take(restore, [...trail, last.words, 'undoing that']);
    }
    return all.some((words) => !tried.has(words) || gateways.has(words));
  }

  for (const share of SHARES) {
    if (!(await tryNewControls(share, [], new Set())) || !isOn) break;
  }
  return isOn;
}
