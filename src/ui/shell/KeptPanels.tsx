import { memo, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import type { PanelDefinition } from '../panel';
import { ShownContext } from '../visibility';
import { Panel } from './Panel';
import { PanelGuard } from './PanelGuard';
import { createPanelContainer, type PanelContainer } from './panelContainer';

/** Each panel that has been shown so far, with its container. */
type Containers = ReadonlyMap<PanelDefinition, PanelContainer>;

export function usePanelContainers(shown: PanelDefinition | undefined): Containers {
  const [containers, setContainers] = useState<Containers>(new Map());
  if (shown && !containers.has(shown)) setContainers(new Map(containers).set(shown, createPanelContainer()));
  return containers;
}

/** The place in the dock where the shown panel appears. */
export function PanelSlot({ id, container }: { id: string; container: PanelContainer | undefined }) {
  const slot = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (slot.current ? container?.attachTo(slot.current) : undefined), [container]);
  return <div className="panel" role="tabpanel" aria-labelledby={`tab-${id}`} ref={slot} />;
}

const KeptPanel = memo(function KeptPanel({ panel, isShown }: { panel: PanelDefinition; isShown: boolean }) {
  return (
    <ShownContext.Provider value={isShown}>
      <PanelGuard>
        <Panel panel={panel} />
      </PanelGuard>
    </ShownContext.Provider>
  );
});

/**
 * Keeps every panel mounted once it has been shown, so that none loses its state. React's `Activity` would do this,
 * but in a React app the bar runs on the app's own React, which may be 18.
 *
 * This must come after the `PanelSlot`, so that a panel is in the document when its layout effects measure it.
 */
export function KeptPanels({ containers, shown }: { containers: Containers; shown: PanelDefinition | undefined }) {
  return [...containers].map(([panel, { element }]) =>
    createPortal(<KeptPanel panel={panel} isShown={panel === shown} />, element, panel.id),
  );
}
