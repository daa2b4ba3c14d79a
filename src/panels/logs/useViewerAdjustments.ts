import { type RefCallback, useLayoutEffect, useState } from 'react';

const MATCH_MARGIN = 40;

/** Scrolls to the end, or to the search's last match if the last line is too long to show it there. */
function showEnd(scroller: Element, list: Element) {
  const before = scroller.scrollTop;
  scroller.scrollTop = scroller.scrollHeight;
  const match = [...(list.lastElementChild?.querySelectorAll('mark') ?? [])].at(-1);
  const hiddenBy = match ? scroller.getBoundingClientRect().top - match.getBoundingClientRect().top : 0;
  if (hiddenBy > 0) scroller.scrollTop -= hiddenBy + MATCH_MARGIN;
  // The browser would tell the viewer a frame later, and that frame would show no rows.
  if (scroller.scrollTop !== before) queueMicrotask(() => scroller.dispatchEvent(new Event('scroll')));
}

/** Returns a ref for the element around the log viewer, which adds the behaviour that the viewer lacks. */
export function useViewerAdjustments(follow: boolean): RefCallback<HTMLElement> {
  // An effect does the work, because React 18 ignores the clean-up that a ref returns.
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => {
    const scroller = frame?.querySelector('.react-lazylog');
    const list = scroller?.firstElementChild;
    if (!scroller || !list) return;
    // The viewer's scroller cannot take the focus, and its list items have no list around them.
    scroller.setAttribute('tabindex', '0');
    list.setAttribute('role', 'list');
    if (!follow) return;

    const scrollToEnd = () => showEnd(scroller, list);
    const [sizes, rows] = [new ResizeObserver(scrollToEnd), new MutationObserver(scrollToEnd)];
    sizes.observe(scroller);
    // A new or newly measured row changes these. The observer runs before the frame is painted, so nothing jumps.
    rows.observe(list, { childList: true, subtree: true, attributeFilter: ['style'] });
    scrollToEnd();
    return () => {
      sizes.disconnect();
      rows.disconnect();
    };
  }, [frame, follow]);
  return setFrame;
}
