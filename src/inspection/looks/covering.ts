/** Says what lies on top of an element. */
import type { Finding } from '../../model/pointing';
import {
  type Box,
  heightOf,
  isDrawn,
  isOutOfFlow,
  isTransparent,
  lengthOf,
  overlapOf,
  pageElements,
  textBoxesOf,
  visibleBoxOf,
  widthOf,
  withAncestors,
} from './geometry';
import { type Blame, looksFinding, px, type Scene, type Subject } from './scene';

const NOTICEABLE_PX = 3;
const MOST_CANDIDATES = 200;

const isNoticeable = (box: Box) => widthOf(box) >= NOTICEABLE_PX && heightOf(box) >= NOTICEABLE_PX;
const areaOf = (box: Box) => widthOf(box) * heightOf(box);
const stackAt = (box: Box) =>
  document
    .elementsFromPoint((box.left + box.right) / 2, (box.top + box.bottom) / 2)
    .filter(({ localName }) => localName !== 'dash-devbar');

/** The boxes in which the element itself puts colour on the page. */
function paintedBoxes(element: Element): Box[] {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  const isFilled = !isTransparent(backgroundColor) || backgroundImage !== 'none';
  return isFilled || element.matches('img, svg, canvas, video, iframe')
    ? [element.getBoundingClientRect()]
    : textBoxesOf(element);
}

/** Hit testing leaves out the elements that let the pointer through, as tooltips do, so it is switched on for a moment. */
function withHitTesting<T>(elements: Element[], measure: () => T): T {
  if (!elements.some((one) => getComputedStyle(one).pointerEvents === 'none')) return measure();
  const [sheets, everything] = [[...document.adoptedStyleSheets], new CSSStyleSheet()];
  everything.replaceSync('body * { pointer-events: auto !important }');
  document.adoptedStyleSheets = [...sheets, everything];
  try {
    return measure();
  } finally {
    document.adoptedStyleSheets = sheets;
  }
}

/** Finds the style that has moved one of two elements onto the other, by looking at each up to where they meet. */
async function whyTheyMeet(scene: Scene, cover: Element, element: Element): Promise<Blame | undefined> {
  const apartFrom = (one: Element, other: Element) => withAncestors(one).filter((around) => !around.contains(other));
  const apart = [...apartFrom(cover, element).reverse(), ...apartFrom(element, cover).reverse()];
  for (const one of apart) {
    const { position, transform } = getComputedStyle(one);
    const pulling = ['top', 'bottom', 'left', 'right']
      .map((side) => `margin-${side}`)
      .find((margin) => lengthOf(one, margin) < 0);
    const offset = position === 'relative' ? ['top', 'left'].find((side) => lengthOf(one, side)) : undefined;
    const longhands = [
      (isOutOfFlow(one) || position === 'sticky') && 'position',
      pulling,
      offset,
      transform !== 'none' && 'transform',
    ];
    const blame = await scene.blame(one, ...longhands.filter((longhand) => typeof longhand === 'string'));
    if (blame) return blame;
  }
  const tooSmall = apart.find(
    (one) => one.scrollHeight > one.clientHeight + NOTICEABLE_PX && scene.winnerOf(one, 'height'),
  );
  return tooSmall && scene.blame(tooSmall, 'height');
}

async function describeCover(scene: Scene, { element }: Subject, cover: Element, sentence: string): Promise<Finding> {
  const reason = await whyTheyMeet(scene, cover, element);
  const raised = withAncestors(cover).findLast((one) => !one.contains(element) && lengthOf(one, 'z-index') > 0);
  const order = raised && (await scene.blame(raised, 'z-index'));
  const sources = [reason, order].flatMap((blame) => blame?.words ?? []).join(' and ');
  return looksFinding('cause', `${sentence}.${sources && ` That comes from ${sources}.`}`, [reason, order], cover);
}

export async function coveringFindings(scene: Scene, subject: Subject): Promise<Finding[]> {
  const { element, whole, name } = subject;
  const own = visibleBoxOf(element);
  if (!isNoticeable(own)) return [];
  const isOther = (other: Element) => !whole.contains(other) && !other.contains(element) && !element.contains(other);
  const near = pageElements().filter(
    (other) => isNoticeable(overlapOf(own, other.getBoundingClientRect())) && isOther(other),
  );
  const overlaps = near
    .slice(0, MOST_CANDIDATES)
    .filter(isDrawn)
    .flatMap((other) => paintedBoxes(other).map((box) => ({ other, box: overlapOf(own, visibleBoxOf(other, box)) })))
    .filter(({ box }) => isNoticeable(box))
    .sort((a, b) => areaOf(b.box) - areaOf(a.box));
  const tested = withHitTesting([element, ...overlaps.map(({ other }) => other)].slice(overlaps.length ? 0 : 1), () =>
    overlaps.map(({ other, box }) => {
      const stack = stackAt(box);
      const [above, below] = [stack.indexOf(other), stack.indexOf(element)];
      // Outside the window nothing can be hit, so the order is not known there.
      return { other, box, isOnTop: stack.length ? above >= 0 && above < below : undefined };
    }),
  );
  const found = tested.find(({ isOnTop }) => isOnTop) ?? tested.find(({ isOnTop }) => isOnTop === undefined);
  if (found) {
    const { other, box, isOnTop } = found;
    const size =
      areaOf(box) >= 0.99 * areaOf(own) ? 'wholly' : `over ${Math.round(widthOf(box))} × ${px(heightOf(box))}`;
    const verb = isOnTop ? `is covered ${size} by` : `overlaps ${size} with`;
    return [await describeCover(scene, subject, other, `${name} ${verb} ${scene.nameOf(other)}`)];
  }
  const stack = stackAt(own);
  const [top] = stack;
  const isClickable =
    whole.matches('a, button, input, select, textarea, label') || whole.querySelector('input, button, canvas, svg');
  if (!top || !isOther(top) || !stack.includes(element) || !isClickable) return [];
  return [
    await describeCover(
      scene,
      subject,
      top,
      `${name} lies under a transparent part of ${scene.nameOf(top)}, which takes its clicks`,
    ),
  ];
}
