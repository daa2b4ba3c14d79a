/** Says which of the user's own styles do nothing: they lost to another rule, the browser refused them, or they cannot apply. */
import { nearest } from '../../diagnostics/nearest';
import { formatPlace } from '../../diagnostics/trace';
import { codeList } from '../../diagnostics/words';
import type { Finding } from '../../model/pointing';
import { type Declaration, decidingRank } from './cascade';
import { heightOf, isOutOfFlow, layoutParentOf, lengthOf, ownTextNodes, withAncestors } from './geometry';
import { cssName, declarationText, looksFinding, px, type Scene } from './scene';

const MOST_OF_A_KIND = 4;
const INHERITED = ['color', 'font-size', 'font-family', 'font-weight', 'text-align'];
/** In the order of a declaration's `rank`. */
const REASONS = [
  'is marked important',
  'is an inline style',
  'is in a stronger layer',
  'has a more specific selector',
  'comes later',
];

const isOwn = (scene: Scene, element: Element, declaration: Declaration) =>
  declaration.rule
    ? !!declaration.rule.sheet.ownPath && !declaration.rule.isUncertain
    : !!scene.givenKeyOf(element, declaration);
/** A rule for all elements of a kind is a default, and is meant to be overridden. */
const isDefault = ({ rule, rank }: Declaration) => !!rule && rank[3] < 1000;

async function lostFinding(scene: Scene, element: Element, declaration: Declaration): Promise<Finding[]> {
  const winners = declaration.longhands.map((longhand) => scene.winnerOf(element, longhand));
  const [winner] = winners;
  if (!winner || winners.includes(declaration) || winner.value === declaration.value) return [];
  // Pointing itself puts the element into these states.
  if (/:(hover|active|focus)/.test(`${declaration.selector} ${winner.selector}`)) return [];
  const [lost, won] = await Promise.all([
    scene.describe(element, declaration),
    scene.describe(element, winner, declaration.longhands[0]),
  ]);
  const isUsual = isOwn(scene, element, winner) && !winner.isImportant;
  const text = `Your ${lost.words} lost to ${won.words}, which ${REASONS[decidingRank(winner, declaration)]}.`;
  return [looksFinding(!isUsual ? 'cause' : isDefault(declaration) ? 'detail' : 'fact', text, [lost, won])];
}

/** A style on a container does not reach text whose own element has a library's rule for the same property. */
async function notInheritedFinding(scene: Scene, element: Element, longhand: string): Promise<Finding[]> {
  const own = scene.winnerOf(element, longhand);
  if (!own || own.value === 'inherit' || isOwn(scene, element, own)) return [];
  const holder = withAncestors(element)
    .slice(1, 5)
    .find((one) => scene.winnerOf(one, longhand));
  const given = holder && scene.winnerOf(holder, longhand);
  const valueOn = (one: Element) => getComputedStyle(one).getPropertyValue(longhand);
  if (!given || !isOwn(scene, holder, given) || isDefault(given) || valueOn(holder) === valueOn(element)) return [];
  const [lost, won] = await Promise.all([
    scene.describe(holder, given, longhand),
    scene.describe(element, own, longhand),
  ]);
  return [
    looksFinding('clue', `Your ${lost.words} does not reach this text, which has ${won.words}.`, [lost, won], holder),
  ];
}

/** Why a declaration that wins still does nothing, if that is certain. */
function whyIdle(scene: Scene, element: Element, { property, value }: Declaration): string | undefined {
  const { display, position } = getComputedStyle(element);
  const parent = layoutParentOf(element);
  const parentStyle = parent && getComputedStyle(parent);
  const isItem = /flex|grid/.test(parentStyle?.display ?? '');
  const isInlineText = display === 'inline' && !element.matches('img, svg, canvas, video, iframe, input');
  if (isInlineText && /^((min-|max-)?(width|height)|margin-(top|bottom)|text-align)$/.test(property))
    return 'the element is inline, like a word in a line of text';
  if (
    /^(flex-(direction|wrap)|justify-content|align-items|gap|grid-template-\w+)$/.test(property) &&
    !/flex|grid|box/.test(display)
  )
    return `its \`display\` is \`${display}\`, and not \`flex\` or \`grid\``;
  if (/^(flex(-grow|-basis)?|order)$/.test(property) && !isItem) return 'the element around it has no `display: flex`';
  if (position === 'static' && (/^(top|left|right|bottom)$/.test(property) || (property === 'z-index' && !isItem)))
    return 'it has no `position`';
  if (property === 'vertical-align' && /^(block|flex|grid)$/.test(display)) return `its \`display\` is \`${display}\``;
  if (property !== 'height' || !value.endsWith('%') || !parent || isItem || isOutOfFlow(element)) return undefined;
  const isPlainBlock = (one?: Element) => !!one && getComputedStyle(one).display === 'block' && !isOutOfFlow(one);
  const hasNoHeight = isPlainBlock(parent) && isPlainBlock(layoutParentOf(parent)) && !scene.winnerOf(parent, 'height');
  return hasNoHeight && !scene.unreadable.length && document.compatMode === 'CSS1Compat'
    ? `${scene.nameOf(parent)} around it has no height of its own, so it is ${px(heightOf(element.getBoundingClientRect()))} high`
    : undefined;
}

async function idleFinding(scene: Scene, element: Element, declaration: Declaration): Promise<Finding[]> {
  const wins = declaration.longhands.some((longhand) => scene.winnerOf(element, longhand) === declaration);
  const reason = wins && !isDefault(declaration) && whyIdle(scene, element, declaration);
  if (!reason) return [];
  const blame = await scene.describe(element, declaration);
  return [looksFinding('cause', `Your ${blame.words} has no effect, because ${reason}.`, [blame])];
}

/** A size in pixels can win in the cascade and still give way to a limit, or to a flex row. */
async function overruledSizeFinding(scene: Scene, element: Element, side: 'width' | 'height'): Promise<Finding[]> {
  const given = scene.winnerOf(element, side);
  const [wanted, actual] = [Number.parseFloat(given?.value ?? ''), lengthOf(element, side)];
  if (
    !given ||
    !/^[\d.]+px$/.test(given.value) ||
    !isOwn(scene, element, given) ||
    !actual ||
    Math.abs(wanted - actual) < 2
  )
    return [];
  const limit = [`max-${side}`, `min-${side}`].find(
    (name) =>
      scene.winnerOf(element, name) &&
      (name.startsWith('max') ? actual < wanted : Math.abs(lengthOf(element, name) - actual) < 1),
  );
  const parent = layoutParentOf(element);
  const around = parent && getComputedStyle(parent);
  const isFlexed =
    around?.display.includes('flex') && around.flexDirection.startsWith(side === 'width' ? 'row' : 'column');
  const isLimited = limit && (!isFlexed || Math.abs(lengthOf(element, limit) - actual) < 1);
  if (!isLimited && !(parent && isFlexed)) return [];
  const blames = [
    await scene.describe(element, given, side),
    isLimited ? await scene.blame(element, limit) : await scene.blame(element, 'flex-basis', 'flex-grow'),
  ];
  const reason = blames[1]
    ? `of ${blames[1].words}`
    : `it shares the room in ${scene.nameOf(parent ?? element)}, which has \`display: flex\``;
  return [looksFinding('cause', `Your ${blames[0]?.words} gives ${px(actual)}, because ${reason}.`, blames)];
}

function whyRefused(property: string, value: unknown): string | undefined {
  const text = String(value).trim();
  const isAccepted = CSS.supports(property, text) || (typeof value === 'number' && CSS.supports(property, `${text}px`));
  if (isAccepted || /^-|^(ms|webkit|moz)-/.test(property) || !text || value === null || value === undefined)
    return undefined;
  if (!CSS.supports(property, 'inherit')) return 'it knows no such property';
  if (text.endsWith('!important')) return 'a `style` cannot hold `!important`';
  return CSS.supports(property, `${text}px`) ? 'the number needs a unit, such as `px`' : 'the value is not valid';
}

async function refusedFindings(scene: Scene, element: Element, own: Declaration[]): Promise<Finding[]> {
  const found: Finding[] = [];
  for (const [key, value] of Object.entries(scene.styleOf(element)?.values ?? {})) {
    const reason = typeof value === 'boolean' ? undefined : whyRefused(cssName(key), value);
    const blame = reason && (await scene.blameGiven(element, key));
    if (blame)
      found.push(looksFinding('cause', `The browser ignores your ${blame.words}, because ${reason}.`, [blame]));
  }
  // A rule of which the browser has kept nothing has no declaration, so the rules are searched as well.
  const empty = scene.rules.filter(
    ({ sheet, style, selector }) => sheet.ownPath && !style.length && element.matches(selector),
  );
  for (const rule of new Set([...own.flatMap(({ rule }) => rule ?? []), ...empty])) {
    for (const written of (await scene.writtenRule(rule))?.declarations ?? []) {
      const reason = /\$|@|-(webkit|moz|ms|o)-/.test(written.value)
        ? undefined
        : whyRefused(written.property, written.value);
      const text = `The browser ignores your ${declarationText(written)} (${formatPlace(written.place)}), because ${reason}.`;
      if (reason)
        found.push(
          looksFinding('cause', text, [
            { words: '', places: [{ label: 'the browser ignores this', place: written.place }] },
          ]),
        );
    }
  }
  return found;
}

export function unknownClassFindings(scene: Scene, classes: string[]): Finding[] {
  const unknown = classes.filter((name) => !scene.rules.some(({ selector }) => selector.includes(CSS.escape(name))));
  if (!unknown.length || scene.unreadable.length) return [];
  const known = new Set(scene.rules.flatMap(({ selector }) => selector.match(/(?<=\.)[\w-]+/g) ?? []));
  const meant = unknown.map((name) => nearest(name, [...known])).find(Boolean);
  const text = `No stylesheet has a rule for its ${unknown.length > 1 ? 'classes' : 'class'} ${codeList(unknown)}.`;
  // A class without a rule is often only a name for scripts or for later.
  return [meant ? looksFinding('clue', `${text} Did you mean \`${meant}\`?`) : looksFinding('fact', text)];
}

export async function lostStyleFindings(scene: Scene, element: Element): Promise<Finding[]> {
  const own = scene.declarationsOf(element).filter((declaration) => isOwn(scene, element, declaration));
  const kinds = await Promise.all([
    refusedFindings(scene, element, own),
    Promise.all((['width', 'height'] as const).map((side) => overruledSizeFinding(scene, element, side))),
    Promise.all(own.map((declaration) => lostFinding(scene, element, declaration))),
    Promise.all(own.map((declaration) => idleFinding(scene, element, declaration))),
    Promise.all(
      (ownTextNodes(element).length ? INHERITED : []).map((longhand) => notInheritedFinding(scene, element, longhand)),
    ),
  ]);
  return kinds.flatMap((findings) => findings.flat().slice(0, MOST_OF_A_KIND));
}
