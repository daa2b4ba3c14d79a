import { useCallback } from 'react';
import { useBar, useSource } from '../barContext';
import { useBoxes } from './useBoxes';

export function Outline() {
  const elements = useSource(useBar().outlined);
  const find = useCallback(() => elements, [elements]);
  return useBoxes(elements.length ? find : undefined).map(({ left, top, width, height }, index) => (
    <div key={index} className="outline" style={{ left, top, width, height }} />
  ));
}
