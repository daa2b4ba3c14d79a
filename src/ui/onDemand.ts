import { useEffect, useState } from 'react';
import { useBar, useSource } from './barContext';

export interface Fetched<T> {
  /** The module, or undefined until it has loaded. */
  code?: T;
  /** The reason why the module is not loading. */
  obstacle?: 'server-away' | 'failed';
}

/**
 * A hook for code that is fetched on first use. Browsers remember a failed import until the page is loaded anew,
 * so none is tried while the server is away. `React.lazy` would also hold its fallback for 300 ms.
 */
export function onDemand<T>(load: () => Promise<T>): (isWanted: boolean) => Fetched<T> {
  let outcome: Fetched<T> | undefined;

  return function useOnDemand(isWanted) {
    const isServerAway = useSource(useBar().session.connection).state === 'lost';
    const [, setOutcome] = useState(outcome);

    useEffect(() => {
      if (!isWanted || isServerAway || outcome?.code) return;
      void load()
        .then(
          (code): Fetched<T> => ({ code }),
          (): Fetched<T> => ({ obstacle: 'failed' }),
        )
        .then((result) => {
          outcome = result;
          setOutcome(result);
        });
    }, [isWanted, isServerAway]);

    if (outcome?.code) return outcome;
    return isServerAway ? { obstacle: 'server-away' } : (outcome ?? {});
  };
}
