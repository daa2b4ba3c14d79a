import { useCallback } from 'react';
import { type Callback, formatProp } from '../../model/callbacks';
import { useBar, useList } from '../barContext';
import { IconButton } from '../widgets/Icon';
import { Prose } from '../widgets/Prose';
import { useBoxes } from './useBoxes';

const NAMED_OUTPUTS = 2;

function useOutdatedCallbacks(): Callback[] {
  const { host } = useBar();
  const ids = useList(host.outdated?.callbacks);
  return useList(ids.length ? host.callbacks : undefined).filter(({ id, hidden }) => ids.includes(id) && !hidden);
}

function describe({ name, outputs }: Callback): string {
  const named = outputs.slice(0, NAMED_OUTPUTS).map((output) => `\`${formatProp(output)}\``);
  const more = outputs.length > NAMED_OUTPUTS ? ` and ${outputs.length - NAMED_OUTPUTS} more` : '';
  return `\`${name}\` has not run since the app was updated, so ${named.join(', ')}${more} may be out of date.`;
}

/** Lists the callbacks that a save did not run again, each with the button that runs it. */
export function OutdatedNotice() {
  const { outdated } = useBar().host;
  const callbacks = useOutdatedCallbacks();
  if (!outdated || !callbacks.length) return null;
  return (
    <div className="notice outdated" data-devbar="outdated">
      <div className="outdated-list">
        {callbacks.map((callback) => (
          <div key={callback.id} className="outdated-row">
            <span>
              <Prose text={describe(callback)} />
            </span>
            <button
              type="button"
              className="button"
              title="Calls it with the values that are on the page now. If it saves or sends something, it does that again."
              onClick={() => outdated.runNow(callback.id)}
            >
              Run now
            </button>
          </div>
        ))}
      </div>
      <IconButton icon="close" label="Hide these notes" onClick={outdated.dismiss} />
    </div>
  );
}

/** Marks the Outputs of outdated callbacks on the page, and follows them as the page changes. */
export function OutdatedMarks() {
  const { elements } = useBar().host;
  const callbacks = useOutdatedCallbacks();
  const ids = JSON.stringify([...new Set(callbacks.flatMap(({ outputs }) => outputs.map(({ id }) => id)))]);
  const find = useCallback(
    () => (JSON.parse(ids) as string[]).flatMap((id) => elements?.find(id) ?? []),
    [ids, elements],
  );
  return useBoxes(callbacks.length ? find : undefined).map(({ left, top, width, height }, index) => (
    <div key={index} className="outdated-mark" style={{ left, top, width, height }} aria-hidden>
      <span>Out of date</span>
    </div>
  ));
}
