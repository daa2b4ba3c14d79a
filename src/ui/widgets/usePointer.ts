import { useEffect, useState } from 'react';
import { useBar } from '../barContext';

const POINT_MS = 2500;

/** Returns a function that scrolls the app's elements into view and outlines them for a moment. */
export function usePointer(): (elements: Element[]) => void {
  const { outlined } = useBar();
  const [elements, setElements] = useState<Element[]>([]);
  useEffect(() => {
    if (!elements.length) return;
    elements[0]?.scrollIntoView({ block: 'start' });
    window.scrollBy(0, Math.min(0, (elements[0]?.getBoundingClientRect().top ?? 0) - 80));
    outlined.set(elements);
    const timer = setTimeout(outlined.set, POINT_MS, []);
    return () => {
      clearTimeout(timer);
      outlined.set([]);
    };
  }, [outlined, elements]);
  return setElements;
}
