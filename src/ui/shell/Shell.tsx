import { useEffect, useRef, useState } from 'react';
import { updateView } from '../../store/session';
import { update } from '../../utils/signal';
import { useBar, useSource } from '../barContext';
import { onEscape } from '../escape';
import { useHighlighter } from '../widgets/useHighlighter';
import { Dock } from './Dock';
import { KeptPanels, PanelSlot, usePanelContainers } from './KeptPanels';
import { Launcher } from './Launcher';
import { OutdatedMarks } from './Outdated';
import { Outline } from './Outline';
import { PageOverlays } from './PageOverlays';
import { ScrollRoom } from './ScrollRoom';

/** The top layer is above any z-index. */
function raiseToTopLayer(element: HTMLElement | null) {
  if (element?.isConnected) element.showPopover?.();
}

export function Shell() {
  const { session, preferences, panels, host } = useBar();
  useHighlighter(true);
  const view = useSource(session.view);
  const isChecked = useSource(session.isChecked);
  const stored = useSource(preferences);
  const open = view.open ?? stored.open;
  const wanted = view.panel ?? stored.panel;
  const panel = panels.find(({ id }) => id === wanted) ?? panels[0];
  const shown = open ? panel : undefined;
  const containers = usePanelContainers(shown);
  const [showsSettings, setShowsSettings] = useState(false);
  if (showsSettings && !open) setShowsSettings(false);

  useEffect(() => {
    update(preferences, { open, panel: wanted });
  }, [preferences, open, wanted]);

  const hasPrepared = useRef(false);
  useEffect(() => {
    if (!isChecked || hasPrepared.current) return;
    hasPrepared.current = true;
    // A panel that fails to load reports that when it is opened.
    for (const one of panels) one.prepare?.(host)?.catch(() => {});
  }, [isChecked, panels, host]);

  const close = () => updateView(session, { open: false });
  const closeInnermost = showsSettings ? () => setShowsSettings(false) : close;

  if (!panel) return null;
  return (
    <>
      {open && <ScrollRoom />}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls inside it */}
      <div
        className="root"
        data-theme={stored.theme}
        data-checked={isChecked}
        popover="manual"
        ref={raiseToTopLayer}
        onKeyDown={onEscape(open ? closeInnermost : undefined)}
      >
        <Outline />
        <OutdatedMarks />
        <PageOverlays />
        {open ? (
          <Dock panel={panel} showsSettings={showsSettings} onShowSettings={setShowsSettings} onClose={close}>
            <PanelSlot id={panel.id} container={containers.get(panel)} />
          </Dock>
        ) : (
          <Launcher />
        )}
        <KeptPanels containers={containers} shown={shown} />
      </div>
    </>
  );
}
