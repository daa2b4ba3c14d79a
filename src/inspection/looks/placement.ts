/** Says how large an element is and what puts it where it is, whether or not anything is wrong. */
import type { Finding } from '../../model/pointing';
import { isOutOfFlow, layoutParentOf, lengthOf, widthLonghandOf } from './geometry';
import { type Blame, looksFinding, px, type Scene, type Subject } from './scene';

const LARGE_GAP_PX = 24;

async function whereItStands(
  scene: Scene,
  element: Element,
): Promise<{ words: string; blames: (Blame | undefined)[] }> {
  const { position, float, display } = getComputedStyle(element);
  const parent = layoutParentOf(element);
  if (isOutOfFlow(element) || position === 'sticky' || float !== 'none') {
    const [kind, offset] = [
      await scene.blame(element, float === 'none' ? 'position' : 'float'),
      await scene.blame(element, 'top', 'bottom', 'left', 'right'),
    ];
    const sources = [kind, offset].flatMap((blame) => blame?.words ?? []).join(' and ');
    return { words: `is placed by ${sources || 'its `position`'}`, blames: [kind, offset] };
  }
  if (!parent) return { words: 'is the whole page', blames: [] };
  const around = getComputedStyle(parent);
  const name = scene.nameOf(parent);
  const siblings = [...(element.parentElement?.children ?? [])].filter(
    (one) => !isOutOfFlow(one) && one.getClientRects().length,
  );
  const ordinal = `item ${siblings.indexOf(element) + 1} of ${siblings.length}`;
  if (/flex|grid/.test(around.display)) {
    const blame = await scene.blame(parent, 'display');
    const kind = around.display.includes('grid')
      ? 'a grid'
      : around.flexDirection.startsWith('row')
        ? 'a row'
        : 'a column';
    const alignment = await scene.blame(parent, 'justify-content', 'grid-template-columns', 'align-items');
    const sources = [blame, alignment].flatMap((one) => one?.words ?? []).join(' and ');
    return {
      words: `is ${ordinal} in ${name}, which is ${kind}${sources && ` through ${sources}`}`,
      blames: [blame, alignment],
    };
  }
  if (display.startsWith('table')) return { words: `is ${ordinal} in ${name}`, blames: [] };
  if (display.startsWith('inline')) return { words: `stands in a line of ${name}, like a word`, blames: [] };
  const previous = siblings[siblings.indexOf(element) - 1];
  return {
    words: previous ? `is a block below ${scene.nameOf(previous)}, in ${name}` : `is the first block in ${name}`,
    blames: [],
  };
}

export async function placementFindings(scene: Scene, { element, name }: Subject): Promise<Finding[]> {
  const { width, height } = element.getBoundingClientRect();
  const place = await whereItStands(scene, element);
  const found = [
    looksFinding('fact', `${name} is ${Math.round(width)} × ${px(height)}, and ${place.words}.`, place.blames),
  ];

  const gap = ['margin', 'padding']
    .flatMap((kind) => ['top', 'left', 'bottom', 'right'].map((side) => `${kind}-${side}`))
    .filter((longhand) => Math.abs(lengthOf(element, longhand)) >= LARGE_GAP_PX || lengthOf(element, longhand) < 0);
  const sources = {
    'Its width comes from': await scene.blame(element, widthLonghandOf(element)),
    'Its height comes from': await scene.blame(element, 'height', 'max-height'),
    'The space around its content comes from': await scene.blame(element, ...gap),
  };
  for (const [start, blame] of Object.entries(sources))
    if (blame) found.push(looksFinding('detail', `${start} ${blame.words}.`, [blame]));
  return found;
}
