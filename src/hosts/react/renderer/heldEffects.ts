/** Keeps React from running the app's `useEffect`s for one update. */
import { flushSync } from 'react-dom';
import { observeRenders } from './commits';
import { type Effect, type Fiber, HAS_EFFECT, hooksOf } from './fibers';
import { type HookSlot, hookSlotsOf, isInOwnCode } from './hookSlots';

export interface HeldEffect {
  fiber: Fiber;
  slot: HookSlot;
}

const replaced = new WeakMap<Effect, Effect['create']>();

const effectAt = (fiber: Fiber, { position }: HookSlot) =>
  hooksOf(fiber)[position]?.memoizedState as Effect | undefined;

/**
 * React reports a commit before it runs these effects. A library's effects still run, as they keep its hooks working.
 */
export function holdEffects(update: () => void): HeldEffect[] {
  const held: HeldEffect[] = [];
  function hold(fiber: Fiber) {
    for (const slot of hookSlotsOf(fiber)) {
      const effect = slot.type === 'useEffect' && isInOwnCode(slot) ? effectAt(fiber, slot) : undefined;
      if (!effect || !(effect.tag & HAS_EFFECT)) continue;
      held.push({ fiber, slot });
      // Without its flag, the effect's last clean-up does not run either, so what it subscribed to stays subscribed.
      effect.tag &= ~HAS_EFFECT;
      if (fiber.alternate) continue;
      // Strict Mode runs a new component's effects whatever their flags.
      replaced.set(effect, effect.create);
      effect.create = () => undefined;
    }
  }
  observeRenders(hold, () => flushSync(update));
  return held;
}

/** Runs an effect as React would have: first its last clean-up, and then its function from the latest render. */
export function runEffect(fiber: Fiber, slot: HookSlot): void {
  const effect = effectAt(fiber, slot);
  if (!effect) return;
  const holder = effect.inst ?? effect;
  const { destroy } = holder;
  holder.destroy = undefined;
  destroy?.();
  const cleanUp = (replaced.get(effect) ?? effect.create)();
  if (typeof cleanUp === 'function') holder.destroy = () => cleanUp();
}
