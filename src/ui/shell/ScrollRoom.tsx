import { useEffect, useState } from 'react';
import { useBar, useSource } from '../barContext';

function pageSize() {
  const { body } = document;
  return { bottom: body ? body.offsetTop + body.scrollHeight : 0, right: body?.scrollWidth ?? 0 };
}

/** Adds an empty box past the page's end, so that the user can scroll to what the bar covers. No app style changes. */
export function ScrollRoom() {
  const { dock, height, width, maximised } = useSource(useBar().preferences);
  const [page, setPage] = useState(pageSize);

  useEffect(() => {
    const measure = () => {
      const size = pageSize();
      setPage((before) => (before.bottom === size.bottom && before.right === size.right ? before : size));
    };
    const observer = new ResizeObserver(measure);
    if (document.body) observer.observe(document.body);
    window.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      window.removeEventListener('scroll', measure);
    };
  }, []);

  if (maximised) return null;
  const room =
    dock === 'bottom'
      ? { top: page.bottom, left: 0, width: 1, height: height + 16 }
      : { top: 0, left: page.right, width: width + 16, height: 1 };
  return <div className="scroll-room" style={room} />;
}
