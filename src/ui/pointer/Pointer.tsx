import { useEffect, useMemo, useRef, useState } from 'react';
import { lineage } from '../../model/layout';
import { labelOfElement, labelOfNode, SELECTION_VIEW } from '../../model/selection';
import { updateView } from '../../store/session';
import { useBar, useList } from '../barContext';
import { useBoxes } from '../shell/useBoxes';
import { startPointing } from './pointing';

/** An iframe would keep the pointer's events to itself, so the bar covers each with an element of its own. */
const findFrames = () => [...document.querySelectorAll('iframe, embed, object')];

/** Lets the user choose a thing on the page, and then shows it in `panel`. */
export function Pointer({ panel }: { panel: string }) {
  const { session, host, pointingFor, selection, outlined } = useBar();
  const roots = useList(host.layout);
  const [hovered, setHovered] = useState<Element>();
  const latest = useRef({ host, panel });
  latest.current = { host, panel };

  useEffect(() => {
    const stop = startPointing({
      onHover(element) {
        setHovered(element);
        if (outlined.get()[0] !== element) outlined.set(element ? [element] : []);
      },
      onCancel: () => pointingFor.set(undefined),
      async onPick(element, point) {
        const { host, panel } = latest.current;
        const box = element.getBoundingClientRect();
        const offset = point && { x: point.x - box.left, y: point.y - box.top };
        pointingFor.set(undefined);
        const roots = (await host.pointing?.load())?.roots() ?? host.layout?.get() ?? [];
        selection.set({ element, offset, roots, key: host.inspector?.keyAt(element) });
        updateView(session, { open: true, panel, run: SELECTION_VIEW });
      },
    });
    return () => {
      stop();
      outlined.set([]);
    };
  }, [session, pointingFor, selection, outlined]);

  const label = useMemo(() => {
    const node = hovered && lineage(roots, host.inspector?.keyAt(hovered) ?? '').at(-1);
    return node ? labelOfNode(node) : hovered && labelOfElement(hovered);
  }, [hovered, roots, host]);

  return (
    <>
      {useBoxes(findFrames).map(({ left, top, width, height }, index) => (
        <div key={index} className="frame-cover" style={{ left, top, width, height }} />
      ))}
      <p className="pointer-hint" role="status">
        {label && <code>{label}</code>} Click what looks wrong, or use the arrow keys and Enter. Escape cancels.
      </p>
    </>
  );
}
