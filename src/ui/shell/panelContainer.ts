/** The element that one panel is rendered into. It is in the document only while the panel is shown. */
export interface PanelContainer {
  element: HTMLElement;
  /** Returns the function that takes the element out again. */
  attachTo(parent: Element): () => void;
}

export function createPanelContainer(): PanelContainer {
  const element = document.createElement('div');
  element.className = 'panel-content';
  // The browser forgets the scroll position of an element that leaves the document.
  let positions: { scroller: Element; top: number; left: number }[] = [];

  return {
    element,
    attachTo(parent) {
      parent.append(element);
      for (const { scroller, top, left } of positions) scroller.scrollTo({ top, left });
      return () => {
        positions = [...element.querySelectorAll('*')]
          .filter(({ scrollTop, scrollLeft }) => scrollTop || scrollLeft)
          .map((scroller) => ({ scroller, top: scroller.scrollTop, left: scroller.scrollLeft }));
        element.remove();
      };
    },
  };
}
