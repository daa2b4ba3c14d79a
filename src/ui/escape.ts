import type { KeyboardEvent } from 'react';

/**
 * A key handler for something that Escape closes or clears; pass nothing while there is nothing to close.
 * The innermost handler takes the key, so one press closes one thing, and never a dialog of the app as well.
 */
export function onEscape(close: (() => void) | undefined): (event: KeyboardEvent) => void {
  return (event) => {
    if (!close || event.key !== 'Escape' || event.defaultPrevented || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (!event.repeat) close();
  };
}
