import { useEffect, useState } from 'react';
import { useBar, useSource } from '../barContext';

const MAX_OUTLINES = 100;

/** Draws over the app's elements, so that their own styles stay as they are. */
export function Outline() {
  const elements = useSource(useBar().outlined);
  const [boxes, setBoxes] = useState<DOMRect[]>([]);

  useEffect(() => {
    const measure = () => {
      const measured = elements.slice(0, MAX_OUTLINES).map((element) => element.getBoundingClientRect());
      setBoxes(measured.filter((box) => box.width || box.height));
    };
    measure();
    if (!elements.length) return;
    window.addEventListener('scroll', measure, { capture: true, passive: true });
    window.addEventListener('resize', measure);
    return () => {
      window.removeEventListener('scroll', measure, true);
      window.removeEventListener('resize', measure);
    };
  }, [elements]);

  return boxes.map(({ left, top, width, height }, index) => (
    <div key={index} className="outline" style={{ left, top, width, height }} />
  ));
}
