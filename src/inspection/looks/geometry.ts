/** Boxes of elements, in the coordinates of the window. */

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const widthOf = ({ left, right }: Box) => right - left;
export const heightOf = ({ top, bottom }: Box) => bottom - top;
export const lengthOf = (element: Element, property: string) =>
  Number.parseFloat(getComputedStyle(element).getPropertyValue(property)) || 0;
export const sidesOf = (element: Element, property: 'margin' | 'padding') =>
  lengthOf(element, `${property}-left`) + lengthOf(element, `${property}-right`);

export function overlapOf(a: Box, b: Box): Box {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  return {
    left,
    top,
    right: Math.max(left, Math.min(a.right, b.right)),
    bottom: Math.max(top, Math.min(a.bottom, b.bottom)),
  };
}

/** The element itself, and then its ancestors. */
export function withAncestors(element: Element): Element[] {
  const all: Element[] = [];
  for (let current: Element | null = element; current; current = current.parentElement) all.push(current);
  return all;
}

/** The nearest ancestor that makes a box, and so lays the element out. */
export const layoutParentOf = (element: Element) =>
  withAncestors(element).find((one) => one !== element && getComputedStyle(one).display !== 'contents');

export const ownTextNodes = (element: Element) =>
  [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim());

/** One box for each line of the text that stands directly in the element. */
export function textBoxesOf(element: Element): DOMRect[] {
  const range = document.createRange();
  return ownTextNodes(element).flatMap((node) => {
    range.selectNode(node);
    return [...range.getClientRects()];
  });
}

export const isOutOfFlow = (element: Element) => /absolute|fixed/.test(getComputedStyle(element).position);

function holdsFixedElements({ transform, filter, contain }: CSSStyleDeclaration): boolean {
  return transform !== 'none' || filter !== 'none' || /paint|layout|strict|content/.test(contain);
}

export interface Clip {
  by: Element;
  box: Box;
}

/** The area to which an element cuts its content. It is unlimited in a direction in which nothing is cut. */
export function clipOf(element: Element): Clip | undefined {
  const { overflowX, overflowY, display } = getComputedStyle(element);
  // The overflow of these two applies to the window.
  const isRoot = element === document.body || element === document.documentElement;
  if (isRoot || /^(inline|contents)$/.test(display) || (overflowX === 'visible' && overflowY === 'visible'))
    return undefined;
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const across = overflowX === 'visible' ? { left: -Infinity, right: Infinity } : { left, right };
  const down = overflowY === 'visible' ? { top: -Infinity, bottom: Infinity } : { top, bottom };
  return { by: element, box: { ...across, ...down } };
}

/** The ancestors that can cut the element, nearest first. A positioned element escapes those that do not contain it. */
export function clipsAround(element: Element): Clip[] {
  const clips: Clip[] = [];
  let { position } = getComputedStyle(element);
  for (const ancestor of withAncestors(element).slice(1)) {
    const style = getComputedStyle(ancestor);
    const escapes = position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if (escapes && !holdsFixedElements(style)) continue;
    position = style.position;
    const clip = clipOf(ancestor);
    if (clip) clips.push(clip);
  }
  return clips;
}

export const visibleBoxOf = (element: Element, box: Box = element.getBoundingClientRect()): Box =>
  clipsAround(element).reduce((visible, clip) => overlapOf(visible, clip.box), box);

export const isTransparent = (colour: string) => colour === 'transparent' || /(^rgba\(.*,|\/) 0\)$/.test(colour);

export function isDrawn(element: Element): boolean {
  return (
    element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ??
    element.getClientRects().length > 0
  );
}

/** The app's elements, without the insides of drawings. */
export const pageElements = (root: Element = document.body) => [...root.querySelectorAll(':not(svg *, dash-devbar)')];

/** The property that decides an element's width. In a flex row, a `flex-basis` takes the place of `width`. */
export function widthLonghandOf(element: Element): string {
  const { width, minWidth, maxWidth, flexBasis } = getComputedStyle(element);
  if (width === maxWidth) return 'max-width';
  if (width === minWidth) return 'min-width';
  const around = getComputedStyle(layoutParentOf(element) ?? element);
  return around.display.includes('flex') && around.flexDirection.startsWith('row') && flexBasis !== 'auto'
    ? 'flex-basis'
    : 'width';
}
