import type { ReactNode } from 'react';
import type { Callback, PropRef } from '../../model/callbacks';
import { writesOf } from '../../model/callbacks';
import { CallbackLinks } from './CallbackLinks';

/**
 * Returns rows for the `Facts` widget that list the callbacks that write or read a prop. Each callback links to the
 * callback graph. A row without callbacks is `false`, so the widget leaves it out.
 */
export function propUses(callbacks: readonly Callback[], isProp: (ref: PropRef) => boolean): Record<string, ReactNode> {
  function links(propsOf: (callback: Callback) => PropRef[] | undefined) {
    const found = callbacks.filter((callback) => propsOf(callback)?.some(isProp));
    return found.length > 0 && <CallbackLinks callbacks={found} />;
  }
  return {
    'Written by': links(writesOf),
    'Input of': links(({ inputs }) => inputs),
    'State of': links(({ state }) => state),
  };
}
