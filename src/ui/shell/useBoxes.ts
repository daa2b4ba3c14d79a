import { useEffect, useState } from 'react';

const MAX_BOXES = 100;
/** Elements are measured at this interval, because no event reports that the app has moved one. */
const REMEASURE_MS = 300;
const NONE: DOMRect[] = [];

/** Where some of the app's elements are on the screen. The bar draws over them, so that their own styles stay as they are. */
export function useBoxes(find: (() => readonly Element[]) | undefined): DOMRect[] {
  const [boxes, setBoxes] = useState(NONE);

  useEffect(() => {
    if (!find) return setBoxes(NONE);
    const measure = () => {
      const all = find().slice(0, MAX_BOXES);
      const measured = all.map((element) => element.getBoundingClientRect()).filter((box) => box.width || box.height);
      setBoxes((known) => (JSON.stringify(known) === JSON.stringify(measured) ? known : measured));
    };
    measure();
    const timer = setInterval(measure, REMEASURE_MS);
    window.addEventListener('scroll', measure, { capture: true, passive: true });
    window.addEventListener('resize', measure);
    return () => {
      clearInterval(timer);
      window.removeEventListener('scroll', measure, true);
      window.removeEventListener('resize', measure);
    };
  }, [find]);

  return boxes;
}
