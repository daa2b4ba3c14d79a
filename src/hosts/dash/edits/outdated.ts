/** Keeps the list of callbacks whose Outputs a save has left out of date. */
import type { Session } from '../../../store/session';
import type { DashLink } from '../agent/link';
import { outputsOf } from '../renderer/ids';
import { componentsOf } from '../renderer/layoutTree';
import { isDrawn, specsOf } from '../renderer/queries';
import type { RendererState } from '../renderer/state';

/** A download, or a callback without Outputs, leaves nothing on the page that could be out of date. */
function hasOutputOnPage(state: RendererState, callback: string): boolean {
  const spec = specsOf(state)?.find(({ output }) => output === callback);
  return !!spec && outputsOf(spec).some(({ id }) => componentsOf(state, id).some(({ type }) => type !== 'Download'));
}

/** Returns the function that marks callbacks. A mark lasts until its callback runs, or its Outputs leave the page. */
export function trackOutdated(session: Session, { outdated, state }: DashLink): (callbacks: readonly string[]) => void {
  const lastRunWhenMarked = new Map<string, number>();

  function publish(callbacks: readonly string[]) {
    const hasRun = (callback: string) =>
      session.state.runs.all.some(
        (run) => run.callback === callback && Number(run.id) > (lastRunWhenMarked.get(callback) ?? 0),
      );
    const isOnPage = (callback: string) => !isDrawn(state.get()) || hasOutputOnPage(state.get(), callback);
    const left = callbacks.filter((callback) => !hasRun(callback) && isOnPage(callback));
    if (left.join('\n') !== outdated.get().join('\n')) outdated.set(left);
  }

  session.runs.subscribe(() => publish(outdated.get()));
  return (callbacks) => {
    for (const callback of callbacks) lastRunWhenMarked.set(callback, Number(session.state.runs.all.at(-1)?.id ?? 0));
    publish([...new Set([...outdated.get(), ...callbacks])]);
  };
}
