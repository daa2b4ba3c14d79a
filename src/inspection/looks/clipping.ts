/** Says what cuts off an element, or its content. */
import type { Finding } from '../../model/pointing';
import {
  type Box,
  type Clip,
  clipOf,
  clipsAround,
  heightOf,
  isOutOfFlow,
  textBoxesOf,
  widthOf,
  withAncestors,
} from './geometry';
import { looksFinding, px, type Scene, type Subject } from './scene';

const NOTICEABLE_PX = 2;
/** Letters often reach a little beyond a tight line. */
const SPILL_PX = 8;
const SEARCHED_ANCESTORS = 5;

interface Cut {
  clip: Clip;
  length: number;
  isVertical: boolean;
}

function cutOf(boxes: Box[], clip: Clip): Cut | undefined {
  const beyond = (measure: (box: Box) => number) => Math.max(0, ...boxes.map(measure));
  const down = beyond((box) => box.bottom - clip.box.bottom) + beyond((box) => clip.box.top - box.top);
  const across = beyond((box) => box.right - clip.box.right) + beyond((box) => clip.box.left - box.left);
  const length = Math.max(down, across);
  return length > NOTICEABLE_PX ? { clip, length, isVertical: down >= across } : undefined;
}

function cutOfContent(element: Element): Cut | undefined {
  const clip = clipOf(element);
  const [down, across] = [element.scrollHeight - element.clientHeight, element.scrollWidth - element.clientWidth];
  const isOutside = [Number.isFinite(clip?.box.top) ? down : 0, Number.isFinite(clip?.box.left) ? across : 0];
  const length = Math.max(...isOutside);
  return clip && length > NOTICEABLE_PX ? { clip, length, isVertical: length === isOutside[0] } : undefined;
}

async function describeCut(
  scene: Scene,
  { element, name }: Subject,
  { clip, length, isVertical }: Cut,
): Promise<Finding> {
  const [axis, side] = isVertical ? ['overflow-y', 'height'] : ['overflow-x', 'width'];
  const { by } = clip;
  const style = getComputedStyle(by);
  const overflow = await scene.blame(by, axis, isVertical ? 'overflow-x' : 'overflow-y');
  // A container is often only as large as one around it.
  const lengthIn = (one: Element) => Math.round((isVertical ? heightOf : widthOf)(one.getBoundingClientRect()));
  const isSized = (one: Element) =>
    [`max-${side}`, side].some((name) => /\d(px|r?em|v[hw])/.test(scene.winnerOf(one, name)?.value ?? ''));
  const sized = withAncestors(by)
    .slice(0, SEARCHED_ANCESTORS)
    .find((one) => isSized(one) && lengthIn(one) === lengthIn(by));
  const size = await scene.blame(sized ?? by, `max-${side}`, side);
  const box = by.getBoundingClientRect();
  const holder = by === element ? 'it' : scene.nameOf(by);
  const measure = isVertical ? `${px(heightOf(box))} high` : `${px(widthOf(box))} wide`;
  const reason = `${holder} is ${measure}${size ? `, from ${size.words},` : ''} and has ${overflow?.words ?? `\`${axis}: ${style.getPropertyValue(axis)}\``}`;
  const own = (isVertical ? heightOf : widthOf)(element.getBoundingClientRect());
  const other = by === element ? undefined : by;
  if (/auto|scroll/.test(style.getPropertyValue(axis))) {
    // A menu or a tooltip is meant to stand out of its container, so scrolling is no remedy there.
    const isPopup = withAncestors(element).slice(0, withAncestors(element).indexOf(by)).some(isOutOfFlow);
    const what =
      by === element
        ? `${name} scrolls, because its content is ${px(length)} larger`
        : `${name} has ${px(length)} out of view`;
    return looksFinding(
      isPopup ? 'cause' : by === element ? 'clue' : 'detail',
      `${what}: ${reason}.`,
      [overflow, size],
      other,
    );
  }
  const what =
    by === element
      ? `${name} cuts off ${px(length)} of its content`
      : `${name} is ${length >= own ? 'wholly cut off' : `cut off by ${px(length)}`}`;
  const unwrapped =
    !isVertical && getComputedStyle(element).whiteSpace === 'nowrap' ? ' Its text has `white-space: nowrap`.' : '';
  return looksFinding('cause', `${what}: ${reason}.${unwrapped}`, [overflow, size], other);
}

/** Content that is higher than its container, which does not cut it off, runs into whatever follows. */
async function spillFindings(scene: Scene, { element, name }: Subject): Promise<Finding[]> {
  const flowing = [...element.children]
    .filter((child) => !isOutOfFlow(child))
    .map((child) => child.getBoundingClientRect());
  const { bottom, height } = element.getBoundingClientRect();
  const excess = [...flowing, ...textBoxesOf(element)].reduce((most, box) => Math.max(most, box.bottom - bottom), 0);
  const size = excess > SPILL_PX && !clipOf(element) && (await scene.blame(element, 'max-height', 'height'));
  if (!size) return [];
  return [
    looksFinding(
      'cause',
      `${name} is ${px(height)} high, from ${size.words}, and its content runs ${px(excess)} out of it.`,
      [size],
    ),
  ];
}

export async function clippingFindings(scene: Scene, subject: Subject): Promise<Finding[]> {
  const { element } = subject;
  const text = clipOf(element) ? [] : textBoxesOf(element);
  const boxes = [element.getBoundingClientRect(), ...text];
  // Beyond a container that scrolls, the element is only out of view, and the clips further out say nothing more.
  const outer = clipsAround(element)
    .map((clip) => cutOf(boxes, clip))
    .find(Boolean);
  const own = element.matches('input, select, textarea') ? undefined : cutOfContent(element);
  const cuts = await Promise.all([outer, own].flatMap((cut) => (cut ? describeCut(scene, subject, cut) : [])));
  return [...cuts, ...(await spillFindings(scene, subject))];
}
