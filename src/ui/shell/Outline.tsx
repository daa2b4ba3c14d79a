import { useCallback } from 'react';
import { useBar, useSource } from '../barContext';
import { useBoxes } from './useBoxes';

/** The margin and the padding of one element, as coloured bands outside and inside its box. */
function Bands({ element, box: { left, top, width, height } }: { element: Element; box: DOMRect }) {
  const style = getComputedStyle(element);
  const sidesOf = (kind: string) =>
    ['top', 'right', 'bottom', 'left'].map((side) =>
      Math.max(Number.parseFloat(style.getPropertyValue(`${kind}-${side}`)) || 0, 0),
    );
  const widths = (kind: string) => `${sidesOf(kind).join('px ')}px`;
  const [above = 0, after = 0, below = 0, before = 0] = sidesOf('margin');
  const outer = {
    left: left - before,
    top: top - above,
    width: width + before + after,
    height: height + above + below,
  };
  return (
    <>
      <div className="outline-margin" style={{ ...outer, borderWidth: widths('margin') }} />
      <div className="outline-padding" style={{ left, top, width, height, borderWidth: widths('padding') }} />
    </>
  );
}

export function Outline() {
  const elements = useSource(useBar().outlined);
  const find = useCallback(() => elements, [elements]);
  const boxes = useBoxes(elements.length ? find : undefined);
  return (
    <>
      {elements.length === 1 && elements[0] && boxes[0] && <Bands element={elements[0]} box={boxes[0]} />}
      {boxes.map(({ left, top, width, height }, index) => (
        <div key={index} className="outline" style={{ left, top, width, height }} />
      ))}
    </>
  );
}
