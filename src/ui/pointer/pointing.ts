/** While the user points, the app gets no events from the pointer or the keyboard. */
import type { Point } from '../../model/selection';

const POINTER_EVENTS = ['pointer', 'mouse'].flatMap((kind) =>
  ['down', 'up', 'move', 'over', 'out', 'enter', 'leave'].map((action) => kind + action),
);
const SWALLOWED = [
  ...POINTER_EVENTS,
  'touchstart',
  'touchend',
  'click',
  'dblclick',
  'auxclick',
  'contextmenu',
  'dragstart',
  'keyup',
  'keypress',
];
/** Without these, a finger could not scroll the page. */
const KEEPS_DEFAULT = /^(pointer|touch)/;
/** The last events of a click or a key arrive after the choice. A new click or key belongs to the app again. */
const LINGER_MS = 250;

export interface PointingListeners {
  onHover(element: Element | undefined): void;
  onPick(element: Element, point?: Point): void;
  onCancel(): void;
}

const isOfBar = (target: unknown) => target instanceof Element && target.localName === 'dash-devbar';
const hasBox = (element: Element) => !isOfBar(element) && element.getClientRects().length > 0;

/** A disabled button or a label may let the pointer through, so the element that was hit is searched for such a child. */
function elementAt({ x, y }: Point): Element | undefined {
  let found = document.elementsFromPoint(x, y).find((element) => !isOfBar(element));
  const isUnderPointer = (child: Element) => {
    const { left, right, top, bottom } = child.getBoundingClientRect();
    if (x < left || x > right || y < top || y > bottom || child instanceof SVGElement) return false;
    const { pointerEvents, visibility, position } = getComputedStyle(child);
    return pointerEvents === 'none' && visibility === 'visible' && !/absolute|fixed/.test(position);
  };
  for (let inner = found; inner; inner = [...inner.children].slice(0, 200).findLast(isUnderPointer)) found = inner;
  return found;
}

/** The next element with a box, in the order of the page. */
function neighbourOf(element: Element, direction: 'nextNode' | 'previousNode'): Element | undefined {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_ELEMENT, (node) =>
    (node as Element).parentElement?.closest('svg')
      ? NodeFilter.FILTER_REJECT
      : hasBox(node as Element)
        ? NodeFilter.FILTER_ACCEPT
        : NodeFilter.FILTER_SKIP,
  );
  walker.currentNode = element;
  return (walker[direction]() as Element | null) ?? undefined;
}

function movedByKey(from: Element, { key, shiftKey }: KeyboardEvent): Element | undefined {
  if (key === 'Tab') return neighbourOf(from, shiftKey ? 'previousNode' : 'nextNode');
  if (key === 'ArrowUp') return from === document.body ? undefined : (from.parentElement ?? undefined);
  if (key === 'ArrowDown') return neighbourOf(from, 'nextNode');
  const step = { ArrowRight: 'nextElementSibling', ArrowLeft: 'previousElementSibling' }[key];
  for (
    let sibling: Element | null = step && Reflect.get(from, step);
    step && sibling;
    sibling = Reflect.get(sibling, step)
  )
    if (hasBox(sibling)) return sibling;
  return undefined;
}

/** Returns the function that gives the page back to the app. */
export function startPointing({ onHover, onPick, onCancel }: PointingListeners): () => void {
  const stopped = new AbortController();
  const options = { capture: true, passive: false, signal: stopped.signal };
  const focused = document.activeElement;
  let current = focused && focused !== document.body && !isOfBar(focused) ? focused : undefined;
  let isDone = false;
  onHover(current);

  function finish(end: () => void) {
    isDone = true;
    setTimeout(() => stopped.abort(), LINGER_MS);
    end();
  }

  function swallow(event: Event) {
    const isOverFrame = event
      .composedPath()
      .some((target) => target instanceof Element && target.matches('.frame-cover'));
    if (isDone && event.type === 'pointerdown') return stopped.abort();
    if (isOfBar(event.target) && !isOverFrame && !event.type.startsWith('key')) return;
    event.stopImmediatePropagation();
    if (!KEEPS_DEFAULT.test(event.type)) event.preventDefault();
    if (isDone || !(event instanceof PointerEvent)) return;
    const point = { x: event.clientX, y: event.clientY };
    if (event.type === 'pointermove') {
      current = elementAt(point);
      onHover(current);
    }
    // A disabled control gets no `click` event, but it does get `pointerup`.
    const picked = event.type === 'pointerup' && event.button === 0 && elementAt(point);
    if (picked) finish(() => onPick(picked, point));
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isDone) return stopped.abort();
    event.stopImmediatePropagation();
    if (/^(Page|Home|End|F\d)/.test(event.key)) return;
    event.preventDefault();
    const chosen = current;
    if (event.key === 'Escape') return finish(onCancel);
    if (event.key === 'Enter' || event.key === ' ')
      return chosen && !event.repeat ? finish(() => onPick(chosen)) : undefined;
    current = movedByKey(current ?? document.body, event) ?? current;
    current?.scrollIntoView({ block: 'nearest' });
    onHover(current);
  }

  for (const type of SWALLOWED) window.addEventListener(type, swallow, options);
  window.addEventListener('keydown', onKeyDown, options);
  return () => {
    if (!isDone) stopped.abort();
  };
}
