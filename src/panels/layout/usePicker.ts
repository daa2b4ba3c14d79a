import { useEffect, useRef, useState } from 'react';
import { useIsShown } from '../../ui/visibility';

const SWALLOWED = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'touchstart', 'click'];

/** While picking is on, the app gets no clicks: the element under the pointer is reported, and a click picks it. */
export function usePicker(
  onHover: (element?: Element) => void,
  onPick: (element: Element) => void,
): [boolean, () => void] {
  const [isOn, setOn] = useState(false);
  if (!useIsShown() && isOn) setOn(false);
  const latest = useRef({ onHover, onPick });
  latest.current = { onHover, onPick };

  useEffect(() => {
    if (!isOn) return;
    const ofApp = ({ target }: Event) =>
      target instanceof Element && target.localName !== 'dash-devbar' ? target : undefined;
    const stopped = new AbortController();
    const options = { capture: true, signal: stopped.signal };

    function swallow(event: Event) {
      const element = ofApp(event);
      if (!element) return;
      event.stopImmediatePropagation();
      if (event.type === 'mousedown' || event.type === 'click') event.preventDefault();
      // A disabled control gets no `click` event, but it does get `pointerup`.
      if (event.type === 'pointerup') latest.current.onPick(element);
      if (event.type === 'click' || (event.type === 'pointerup' && element.closest(':disabled'))) setOn(false);
    }

    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Escape') return;
      event.stopImmediatePropagation();
      event.preventDefault();
      setOn(false);
    }

    for (const type of SWALLOWED) window.addEventListener(type, swallow, options);
    window.addEventListener('pointerover', (event) => latest.current.onHover(ofApp(event)), options);
    window.addEventListener('keydown', onKeyDown, options);
    return () => {
      stopped.abort();
      latest.current.onHover(undefined);
    };
  }, [isOn]);

  return [isOn, () => setOn(!isOn)];
}
