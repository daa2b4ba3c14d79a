import { useEffect, useRef, useState } from 'react';

/** Returns the result of an async lookup, which runs again when `subject` changes. A failure gives undefined. */
export function useAnswer<T>(subject: unknown, ask: () => Promise<T> | undefined): T | undefined {
  const [known, setKnown] = useState<{ subject: unknown; answer: T }>();
  const latest = useRef(ask);
  latest.current = ask;
  useEffect(() => {
    let isCurrent = true;
    latest.current()?.then(
      (answer) => isCurrent && setKnown({ subject, answer }),
      () => {},
    );
    return () => {
      isCurrent = false;
    };
  }, [subject]);
  return known && known.subject === subject ? known.answer : undefined;
}
