import { useEffect, useRef } from 'react';
import { update } from '../../model/source';
import { useBar, useSource } from '../barContext';
import { Dock } from './Dock';
import { Launcher } from './Launcher';
import { Outline } from './Outline';
import { ScrollRoom } from './ScrollRoom';

/** The top layer is above any z-index. */
function raiseToTopLayer(element: HTMLElement | null) {
  if (element?.isConnected) element.showPopover?.();
}

export function Shell() {
  const { session, preferences, panels, host } = useBar();
  const view = useSource(session.view);
  const isChecked = useSource(session.isChecked);
  const stored = useSource(preferences);
  const open = view.open ?? stored.open;
  const wanted = view.panel ?? stored.panel;
  const panel = panels.find(({ id }) => id === wanted) ?? panels[0];
  // The bar takes the focus only when the user's own click or key opened or closed it.
  const movesFocus = useRef(false);

  useEffect(() => {
    update(preferences, { open, panel: wanted });
  }, [preferences, open, wanted]);

  const hasPrepared = useRef(false);
  useEffect(() => {
    if (!isChecked || hasPrepared.current) return;
    hasPrepared.current = true;
    // A panel that cannot load says so when it is opened.
    for (const one of panels) one.prepare?.(host)?.catch(() => {});
  }, [isChecked, panels, host]);

  function toggle() {
    movesFocus.current = true;
    update(session.view, { open: !open });
  }

  function takeFocusIfAsked(element: HTMLElement | null) {
    if (!element || !movesFocus.current) return;
    movesFocus.current = false;
    element.focus();
  }

  if (!panel) return null;
  return (
    <>
      {open && <ScrollRoom />}
      <div className="root" data-theme={stored.theme} data-checked={isChecked} popover="manual" ref={raiseToTopLayer}>
        <Outline />
        {open ? (
          <Dock panel={panel} onClose={toggle} focusRef={takeFocusIfAsked} />
        ) : (
          <Launcher onOpen={toggle} focusRef={takeFocusIfAsked} />
        )}
      </div>
    </>
  );
}
