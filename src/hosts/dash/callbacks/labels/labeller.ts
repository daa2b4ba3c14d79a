import type { Callback } from '../../../../model/callbacks';
import type { Labeller } from '../../../../model/idLabels';
import { createSignal, type Source } from '../../../../utils/signal';
import type { RendererState } from '../../renderer/state';
import { createComponentNames, triggersByPart, withBorrowedTitle } from './componentNames';
import { labelWriter } from './wording';

const UPDATE_MS = 300;

/** Labels generated ids by their component's type and title, and shortens dict ids. */
export function createLabeller(state: Source<RendererState>, callbacks: Source<readonly Callback[]>): Labeller {
  const names = createComponentNames();
  let namesVersion = 0;

  return (ids) => {
    const { hasGenerated, write } = labelWriter(ids);
    // Most apps have no generated id, and their layout is never read.
    if (!hasGenerated) return createSignal(write(() => undefined));

    const outputs = callbacks.get().flatMap((callback) => callback.outputs);
    const showsResult = new Set(outputs.filter(({ prop }) => prop === 'children').map(({ id }) => id));
    let triggers: ReturnType<typeof triggersByPart> | undefined;
    function triggerOf(part: string) {
      triggers ??= triggersByPart(callbacks.get());
      return triggers.get(part);
    }
    const labels = createSignal<ReturnType<typeof write>>(new Map());
    let writtenVersion: number | undefined;

    function refresh() {
      if (names.learn(state.get(), showsResult)) namesVersion++;
      if (writtenVersion === namesVersion) return;
      writtenVersion = namesVersion;
      labels.set(write((id) => withBorrowedTitle(id, names.get, triggerOf)));
    }

    refresh();
    return {
      get: labels.get,
      subscribe(listener) {
        const timer = setInterval(refresh, UPDATE_MS);
        const unsubscribe = labels.subscribe(listener);
        return () => {
          clearInterval(timer);
          unsubscribe();
        };
      },
    };
  };
}
