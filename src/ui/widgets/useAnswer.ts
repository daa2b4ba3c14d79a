import { useEffect, useRef, useState } from 'react';

/** The answer to a question that takes time. It is asked again when `subject` changes; a failure is no answer. */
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
