/** Says what keeps an element from being seen at all. */
import type { Finding } from '../../model/pointing';
import { withoutQuery } from '../../utils/withoutQuery';
import { heightOf, isOutOfFlow, isTransparent, ownTextNodes, widthOf, withAncestors } from './geometry';
import { because, looksFinding, type Scene, type Subject } from './scene';

async function hiddenBy(scene: Scene, { element, name }: Subject, holder: Element, longhand: string): Promise<Finding> {
  const isByAttribute = longhand === 'display' && holder.hasAttribute('hidden');
  const blame = isByAttribute ? { words: 'its `hidden` prop', places: [] } : await scene.blame(holder, longhand);
  const reason = blame ?? {
    words: `\`${longhand}: ${getComputedStyle(holder).getPropertyValue(longhand)}\``,
    places: [],
  };
  const around = holder === element ? '' : `, together with ${scene.nameOf(holder)} around it`;
  return looksFinding('cause', `${name} is hidden${around}${because(reason)}.`, [reason], around ? holder : undefined);
}

export async function hiddenFindings(scene: Scene, subject: Subject): Promise<Finding[]> {
  const { element, name } = subject;
  const chain = withAncestors(element);
  const undisplayed = chain.findLast((one) => getComputedStyle(one).display === 'none');
  if (undisplayed) return [await hiddenBy(scene, subject, undisplayed, 'display')];
  const closed = element.parentElement?.closest('details:not([open])');
  if (closed && !element.closest('summary'))
    return [looksFinding('cause', `${name} is hidden inside ${scene.nameOf(closed)}, which is closed.`, [], closed)];
  // Visibility is inherited, so its source is the outermost of the invisible elements.
  const invisible = chain[chain.findIndex((one) => getComputedStyle(one).visibility === 'visible') - 1];
  if (invisible) return [await hiddenBy(scene, subject, invisible, 'visibility')];
  const faded = chain.find((one) => getComputedStyle(one).opacity === '0');
  return faded ? [await hiddenBy(scene, subject, faded, 'opacity')] : [];
}

async function collapsedFinding(scene: Scene, { element, name }: Subject): Promise<Finding | undefined> {
  const box = element.getBoundingClientRect();
  const side = heightOf(box) < 1 ? 'height' : widthOf(box) < 1 ? 'width' : undefined;
  if (!side || getComputedStyle(element).display === 'contents') return undefined;
  const blame = await scene.blame(element, `max-${side}`, side);
  if (blame) return looksFinding('cause', `${name} has a ${side} of 0 px${because(blame)}.`, [blame]);
  const children = [...element.children];
  if (!children.length && !element.textContent?.trim())
    return looksFinding('clue', `${name} is empty, so it has no ${side}.`);
  const takesNoRoom = (child: Element) => isOutOfFlow(child) || getComputedStyle(child).float !== 'none';
  const reason =
    children.length && children.every(takesNoRoom) ? ', because all that is in it floats or is positioned' : '';
  return looksFinding('clue', `${name} has a ${side} of 0 px${reason}.`);
}

async function offPageFinding(scene: Scene, { element, name }: Subject): Promise<Finding | undefined> {
  const isOutside = (one: Element) => {
    const { right, bottom, width } = one.getBoundingClientRect();
    return width > 0 && (right + scrollX <= 0 || bottom + scrollY <= 0);
  };
  const isScrolledAway = withAncestors(element).some(
    (one) => one !== document.scrollingElement && (one.scrollTop || one.scrollLeft),
  );
  if (!isOutside(element) || isScrolledAway) return undefined;
  const moved = withAncestors(element).findLast(isOutside) ?? element;
  const blame = await scene.blame(moved, 'transform', 'left', 'top', 'margin-left', 'margin-top');
  return looksFinding('cause', `${name} lies outside the page, where no scrolling reaches it${because(blame)}.`, [
    blame,
  ]);
}

async function sameColourFinding(scene: Scene, { element, name }: Subject): Promise<Finding | undefined> {
  if (!ownTextNodes(element).length && !element.matches('input, textarea')) return undefined;
  const chain = withAncestors(element);
  const hasBackground = ({ backgroundColor, backgroundImage }: CSSStyleDeclaration) =>
    !isTransparent(backgroundColor) || backgroundImage !== 'none';
  const ground = chain.find((one) => hasBackground(getComputedStyle(one)));
  const { backgroundColor = 'rgb(255, 255, 255)', backgroundImage = 'none' } = ground ? getComputedStyle(ground) : {};
  const { color, colorScheme } = getComputedStyle(element);
  // Positioned text may lie on something that is not its ancestor, and a dark scheme changes the page's own colour.
  const mayLieOnOther = chain.slice(0, ground && chain.indexOf(ground)).some(isOutOfFlow);
  if (
    color !== backgroundColor ||
    backgroundImage !== 'none' ||
    mayLieOnOther ||
    (!ground && colorScheme.includes('dark'))
  )
    return undefined;
  const setter = chain.find((one) => !/^(inherit|)$/.test(scene.winnerOf(one, 'color')?.value ?? ''));
  const blames = [
    setter && (await scene.blame(setter, 'color')),
    ground && (await scene.blame(ground, 'background-color')),
  ];
  const sources = blames.flatMap((blame) => blame?.words ?? []).join(' and ');
  return looksFinding(
    'cause',
    `${name} has text of the same colour as its background${sources && `: ${sources}`}.`,
    blames,
  );
}

async function brokenImageFinding(_: Scene, { element }: Subject): Promise<Finding | undefined> {
  if (!(element instanceof HTMLImageElement) || !element.complete || element.naturalWidth || !element.src)
    return undefined;
  const address = withoutQuery(element.getAttribute('src') ?? '')
    .slice(0, 100)
    .replaceAll('`', "'");
  return looksFinding('cause', `Its image \`${address}\` did not load.`);
}

/** For an element that the browser does draw. */
export async function unseenFindings(scene: Scene, subject: Subject): Promise<Finding[]> {
  const found = await Promise.all(
    [brokenImageFinding, collapsedFinding, offPageFinding, sameColourFinding].map((find) => find(scene, subject)),
  );
  return found.filter((finding) => finding !== undefined);
}
