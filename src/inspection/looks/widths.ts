/** Says why an element is too wide for its container or for the window, or has dropped to the next line. */
import type { Finding } from '../../model/pointing';
import {
  clipsAround,
  isOutOfFlow,
  layoutParentOf,
  lengthOf,
  pageElements,
  sidesOf,
  textBoxesOf,
  widthLonghandOf,
  withAncestors,
} from './geometry';
import { type Blame, because, looksFinding, px, type Scene, type Subject } from './scene';

const NOTICEABLE_PX = 1;
const SEARCHED_DESCENDANTS = 30;
const SEARCHED_ANCESTORS = 5;
const FIXED_LENGTH = /^[\d.]+(px|r?em|vw|ch|pt|cm|mm|in)$/;

const boxOf = (element: Element) => element.getBoundingClientRect();
const outerWidthOf = (element: Element) => boxOf(element).width + sidesOf(element, 'margin');
const innerWidthOf = (element: Element) => element.clientWidth - sidesOf(element, 'padding');
const rightEdgeOf = (element: Element) =>
  element.childElementCount || getComputedStyle(element).overflowX !== 'visible'
    ? boxOf(element).right
    : Math.max(boxOf(element).right, boxOf(element).left + element.scrollWidth);

/** The widest thing inside an element that cannot shrink, and the room that it needs together with the padding around it. */
async function fixedWidthContentOf(scene: Scene, element: Element): Promise<(Blame & { needs: number }) | undefined> {
  const widest = pageElements(element)
    .slice(0, 2000)
    .map((one) => ({ one, width: boxOf(one).width }))
    .sort((a, b) => b.width - a.width);
  for (const { one, width } of widest.slice(0, SEARCHED_DESCENDANTS)) {
    const between = withAncestors(one).filter((around) => element.contains(around));
    const withPadding = (own: number) =>
      between.slice(1).reduce((sum, around) => sum + sidesOf(around, 'padding'), own);
    const isContained = clipsAround(one).some(({ by }) => by !== element && element.contains(by));
    if (width < innerWidthOf(element) / 4 || isContained || between.slice(0, -1).some(isOutOfFlow)) continue;
    const asked = one.matches('.svg-container') && scene.figureWidthOf(one);
    if (asked) {
      // Plotly stretches a chart once it has room, so the width that it asked for is what counts.
      const words = `the figure of ${scene.nameOf(one).replace(/.* of /, '')} has \`width=${asked}\``;
      return { words, places: [], needs: withPadding(asked) };
    }
    const longhand = ['min-width', 'width'].find(
      (name) => FIXED_LENGTH.test(scene.winnerOf(one, name)?.value ?? '') && lengthOf(one, name) > width / 2,
    );
    const overflows = width > innerWidthOf(one.parentElement ?? one) + NOTICEABLE_PX;
    if (!longhand && !(one.matches('img, table, canvas, svg') && (overflows || !scene.winnerOf(one, 'width'))))
      continue;
    const blame = longhand ? await scene.blame(one, longhand) : undefined;
    return {
      words: `${scene.nameOf(one)} in it is ${px(width)} wide${blame ? `, from ${blame.words}` : ''}`,
      places: blame?.places ?? [],
      needs: withPadding(width),
    };
  }
  return undefined;
}

/** The style or the content that makes an element reach as far to the right as it does, as a clause. */
async function whyWide(scene: Scene, element: Element): Promise<Blame | undefined> {
  const style = getComputedStyle(element);
  const clause = (start: string, blame?: Blame, end = '') =>
    blame && { ...blame, words: `${start} ${blame.words}${end}` };
  if (lengthOf(element, 'margin-right') < 0) {
    const margin = `it has a negative margin of ${px(-lengthOf(element, 'margin-right'))}`;
    return clause(`${margin}, from`, await scene.blame(element, 'margin-right')) ?? { words: margin, places: [] };
  }
  const own = await scene.blame(element, widthLonghandOf(element));
  const padding = style.boxSizing === 'content-box' ? sidesOf(element, 'padding') : 0;
  const extras = Object.entries({ padding, margin: Math.max(sidesOf(element, 'margin'), 0) }).filter(
    ([, length]) => length,
  );
  const plus = extras.map(([name, length]) => `, plus ${px(length)} of ${name}`).join('');
  const hasOverflowingText = rightEdgeOf(element) > boxOf(element).right + NOTICEABLE_PX;
  if (own && !hasOverflowingText) return clause('it has', own, plus);
  const fixedWidth = await fixedWidthContentOf(scene, element);
  if (fixedWidth) return fixedWidth;
  const unwrapped = withAncestors(element).find((one) =>
    scene.declarationsOf(one).some(({ property }) => property === 'white-space'),
  );
  const winner = unwrapped && scene.declarationsOf(unwrapped).find(({ property }) => property === 'white-space');
  if (unwrapped && winner && /nowrap|^pre$/.test(style.whiteSpace))
    return clause('its text cannot wrap, under', await scene.describe(unwrapped, winner));
  if (hasOverflowingText) return { words: 'its text has no place at which to wrap', places: [] };
  return clause('it is moved by', await scene.blame(element, 'transform', 'left', 'right', 'margin-left'));
}

const reasonText = (reason?: Blame) => (reason ? `: ${reason.words}` : '');

async function sidewaysFinding(scene: Scene, { element, name }: Subject): Promise<Finding | undefined> {
  const root = document.documentElement;
  const isLocked = [root, document.body].some((one) => /hidden|clip/.test(getComputedStyle(one).overflowX));
  if (root.scrollWidth <= root.clientWidth || isLocked) return undefined;
  const excessOf = (one: Element) => rightEdgeOf(one) + scrollX - root.clientWidth;
  const scrollsThePage = (one: Element) =>
    clipsAround(one).every(({ box }) => box.right === Infinity) &&
    !withAncestors(one).some((around) => getComputedStyle(around).position === 'fixed');
  const startsTheExcess = (one: Element) =>
    !one.parentElement || excessOf(one) > Math.max(excessOf(one.parentElement), 0) + 0.5;
  const candidates = [document.body, ...pageElements()].filter(
    (one) =>
      boxOf(one).right + scrollX > root.clientWidth + 0.5 ||
      (!one.childElementCount && one.scrollWidth > one.clientWidth),
  );
  const culprits = candidates
    .slice(0, 500)
    .filter((one) => startsTheExcess(one) && scrollsThePage(one))
    .sort((a, b) => excessOf(b) - excessOf(a));
  const related = culprits.find((one) => one.contains(element) || element.contains(one));
  const culprit = related ?? culprits[0];
  if (!culprit) return undefined;
  const reason = await whyWide(scene, culprit);
  const who = culprit === element ? name : scene.nameOf(culprit);
  const text = `${who} reaches ${px(excessOf(culprit))} beyond the window, so the page scrolls sideways${reasonText(reason)}.`;
  return looksFinding(related ? 'cause' : 'clue', text, [reason], culprit === element ? undefined : culprit);
}

async function overflowFinding(scene: Scene, { element, name }: Subject): Promise<Finding | undefined> {
  const parent = layoutParentOf(element);
  if (!parent || isOutOfFlow(element) || !parent.clientWidth) return undefined;
  const excess = rightEdgeOf(element) - boxOf(parent).right;
  // A grid's row has a negative margin that its columns' padding makes up for.
  if (excess <= NOTICEABLE_PX || excess <= -lengthOf(element, 'margin-right') + NOTICEABLE_PX) return undefined;
  const reason = await whyWide(scene, element);
  const text = `${name} reaches ${px(excess)} beyond ${scene.nameOf(parent)} around it${reasonText(reason)}.`;
  return looksFinding('cause', text, [reason], parent);
}

/** The siblings on the line above, if the element is laid out in lines and is the first on its own. */
function lineAbove(element: Element, parent: Element): Element[] {
  const { display, flexWrap, flexDirection } = getComputedStyle(parent);
  const isInFlexRow = display.includes('flex') && flexWrap === 'wrap' && flexDirection === 'row';
  const isInLine = (one: Element) =>
    isInFlexRow ||
    (!/flex|grid/.test(display) &&
      (getComputedStyle(one).display.startsWith('inline-') || getComputedStyle(one).float !== 'none'));
  const line: Element[] = [];
  for (let one = element.previousElementSibling; one && isInLine(element); one = one.previousElementSibling) {
    if (one.localName === 'br') break;
    if (!boxOf(one).width || isOutOfFlow(one)) continue;
    const isAbove = line[0]
      ? boxOf(one).bottom > boxOf(line[0]).top
      : boxOf(one).bottom <= boxOf(element).top + NOTICEABLE_PX;
    if (!isInLine(one) || !isAbove) break;
    line.push(one);
  }
  return line;
}

async function droppedFinding(
  scene: Scene,
  element: Element,
  name: string,
  needsFixedWidthContent: boolean,
): Promise<Finding | undefined> {
  const parent = layoutParentOf(element);
  const line = parent ? lineAbove(element, parent) : [];
  const [neighbour] = line;
  if (!parent || !neighbour) return undefined;
  const grows = (one: Element) => lengthOf(one, 'flex-grow') > 0 && getComputedStyle(parent).display.includes('flex');
  const room = innerWidthOf(parent);
  const used = line.some(grows) ? undefined : line.reduce((sum, one) => sum + outerWidthOf(one), 0);
  const isSizedByContent = grows(element) || !scene.winnerOf(element, 'width');
  const content = isSizedByContent ? await fixedWidthContentOf(scene, element) : undefined;
  const fixedWidth = content && content.needs + (used ?? 0) > room ? content : undefined;
  if (needsFixedWidthContent && !fixedWidth) return undefined;
  const reason = fixedWidth ?? (grows(element) ? undefined : await whyWide(scene, element));
  const needs = fixedWidth?.needs ?? (grows(element) ? undefined : outerWidthOf(element));
  const figures = [
    `The row is ${px(room)} wide`,
    used && `${px(used)} of it are taken`,
    needs && `it needs ${px(needs)}`,
  ].filter(Boolean);
  const inactive = scene
    .inactiveFor(element)
    .find(({ longhands }) => longhands.includes('width') || longhands.includes('flex-basis'));
  const waiting = inactive
    ? ` \`${inactive.selector}\` would give it another width, but only at \`${inactive.rule?.unmetCondition}\`.`
    : '';
  const text = `${name} has dropped below ${scene.nameOf(neighbour)}. ${new Intl.ListFormat('en').format(figures as string[])}${reasonText(reason)}.${waiting}`;
  // In a grid of equal cards, each line is full and starting a new one is intended.
  const leavesGap = used !== undefined && room - used > room / 4;
  return looksFinding(fixedWidth || leavesGap || inactive ? 'cause' : 'detail', text, [reason], neighbour);
}

async function wrappedTextFinding(scene: Scene, { element, name }: Subject): Promise<Finding | undefined> {
  const lines = new Set(textBoxesOf(element).map(({ top }) => Math.round(top))).size;
  const isShort = (element.textContent ?? '').trim().length <= 60 && !element.childElementCount;
  if (lines < 2 || !isShort || /^pre/.test(getComputedStyle(element).whiteSpace)) return undefined;
  const limiter = withAncestors(element)
    .slice(0, SEARCHED_ANCESTORS)
    .find((one) => scene.winnerOf(one, widthLonghandOf(one)));
  const blame = limiter && (await scene.blame(limiter, widthLonghandOf(limiter)));
  return looksFinding('clue', `${name} wraps onto ${lines} lines in ${px(boxOf(element).width)}${because(blame)}.`, [
    blame,
  ]);
}

export async function widthFindings(scene: Scene, subject: Subject): Promise<Finding[]> {
  const { element, name } = subject;
  const sideways = await sidewaysFinding(scene, subject);
  const dropped = withAncestors(element)
    .slice(0, SEARCHED_ANCESTORS)
    .map((one, depth) => droppedFinding(scene, one, depth ? `${scene.nameOf(one)} around it` : name, depth > 0));
  const overflow = sideways && !sideways.element ? undefined : overflowFinding(scene, subject);
  const found = [sideways, ...(await Promise.all([overflow, ...dropped, wrappedTextFinding(scene, subject)]))];
  return found.filter((finding) => finding !== undefined);
}
