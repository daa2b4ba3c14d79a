import type { KeyboardEvent, PointerEvent } from 'react';
import { update } from '../../utils/signal';
import { useBar, useSource } from '../barContext';

const MIN_SIZE = { height: 160, width: 320 };
const KEY_STEPS: Record<string, number> = { ArrowUp: 24, ArrowLeft: 24, ArrowDown: -24, ArrowRight: -24 };

export function ResizeHandle() {
  const { preferences } = useBar();
  const stored = useSource(preferences);
  const side = stored.dock === 'bottom' ? 'height' : 'width';
  const limit = side === 'height' ? innerHeight : innerWidth;
  const resize = (size: number) =>
    update(preferences, { [side]: Math.round(Math.max(MIN_SIZE[side], Math.min(size, limit))) });

  function onPointerMove(event: PointerEvent) {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    resize(limit - (side === 'height' ? event.clientY : event.clientX));
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    resize(stored[side] + step);
  }

  return (
    <hr
      className="resize-handle"
      aria-label="Resize the dev bar"
      aria-orientation={side === 'height' ? 'horizontal' : 'vertical'}
      aria-valuenow={Math.min(stored[side], limit)}
      aria-valuemin={MIN_SIZE[side]}
      aria-valuemax={limit}
      tabIndex={0}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
