import { useEffect, useRef, useState } from 'react';
import type { EndpointError } from '../../protocol/send';
import { useIsShown } from '../../ui/visibility';

interface ServerAnswer<T> {
  /** The latest answer. It stays while the next one is on its way, and after a failure. */
  answer?: T;
  error?: EndpointError;
  isBusy: boolean;
}

/**
 * Asks whenever `question` changes while the panel is shown. A large table costs the server real work, so only one
 * request is under way at a time, and the questions that were overtaken meanwhile are never sent.
 */
export function useServerAnswer<T>(question: string, ask: () => Promise<T>): ServerAnswer<T> {
  const [known, setKnown] = useState<{ question?: string; answer?: T; error?: EndpointError }>({});
  const isAsking = useRef(false);
  const isShown = useIsShown();

  useEffect(() => {
    if (!isShown || isAsking.current || known.question === question) return;
    isAsking.current = true;
    void ask()
      .then(
        (answer) => ({ answer }),
        (error: EndpointError) => ({ answer: known.answer, error }),
      )
      .then((outcome) => {
        isAsking.current = false;
        setKnown({ question, ...outcome });
      });
  });

  return { answer: known.answer, error: known.error, isBusy: known.question !== question };
}
