/** Connects what the page shows now with the runs that produced it. */
import { type DetailedRun, formatProp } from '../../../../model/callbacks';
import type { DashCallback } from '../../callbacks/callbackList';
import { splitProp } from '../../renderer/ids';
import { idOf, type Placed } from '../../renderer/layoutTree';
import { changeSinceBuilt } from '../components/blame';
import type { Page } from '../dashRule';

export interface ShownOutput {
  placed: Placed;
  prop: string;
  /** `id.prop` */
  name: string;
  value: unknown;
}

export interface ShownRun {
  run: DetailedRun;
  callback: DashCallback;
  outputs: ShownOutput[];
}

/** Whether the callback's result is about to be replaced, or comes from code that a save has changed. */
export function isStale(page: Page, callback: DashCallback): boolean {
  const latest = page.runs.findLast((run) => run.callback === callback.id);
  return page.isOutdated(callback) || latest?.status === 'running' || latest?.status === 'failed';
}

/** The runs of Python callbacks whose outputs are still on the page, newest first. */
export function shownRuns(page: Page): ShownRun[] {
  const callbacks = new Map(page.callbacks.map((callback) => [callback.id, callback]));
  const seen = new Set<string>();
  return page.runs.toReversed().flatMap((run) => {
    const callback = callbacks.get(run.callback);
    if (!callback || run.status !== 'done') return [];
    const names = Object.keys({ ...run.outputs, ...run.sideUpdates }).filter((name) => !seen.has(name));
    for (const name of names) seen.add(name);
    if (!names.length || !run.request || callback.hidden || isStale(page, callback)) return [];
    const outputs = names.flatMap((name) => {
      const { id, property: prop } = splitProp(name);
      const placed = page.byId.get(String(id))?.[0];
      const isShown = placed && changeSinceBuilt(page, placed, prop)?.callback === callback.id;
      return isShown ? { placed, prop, name, value: placed.component.props[prop] } : [];
    });
    return { run, callback, outputs };
  });
}

/** The run that gave a component a prop, by writing the prop or by building the component. */
export function runBehind(page: Page, placed: Placed, prop: string): ShownRun | undefined {
  const name = formatProp({ id: idOf(placed.component) ?? '', prop });
  const holds = ({ placed: { path } }: ShownOutput) => path.every((key, index) => placed.path[index] === key);
  const runs = shownRuns(page);
  if (changeSinceBuilt(page, placed, prop)) return runs.find(({ outputs }) => outputs.some((one) => one.name === name));
  const supplier = page.supplierOf(placed).callback;
  return runs.find(({ callback, outputs }) => callback === supplier && outputs.some(holds));
}
