/** What every measurement needs: the page's rules, the names of elements, and the source of a style. */
import type { LabelledPlace, Place } from '../../diagnostics/places';
import { formatPlace } from '../../diagnostics/trace';
import type { Finding, GivenStyle, Weight } from '../../model/pointing';
import { asRecord } from '../../utils/json';
import { createCascade, type Declaration, longhandsOf } from './cascade';
import { createSheetSource } from './sheetSource';
import { readRules, type SheetAccess } from './sheets';

const LONGEST_VALUE = 50;

export interface SceneOptions extends SheetAccess {
  /** Names an element by its component, in backticks. */
  nameOf(element: Element): string;
  styleOf(element: Element): GivenStyle | undefined;
  /** The width in the figure that the app gave to the chart around this element. */
  figureWidthOf(element: Element): number | undefined;
}

/** A declaration and where it stands, as words for a sentence. */
export interface Blame {
  words: string;
  places: LabelledPlace[];
}

export const cssName = (key: string) => (key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase());
export const px = (length: number) => `${Math.round(length)} px`;

export function declarationText({ property, value }: { property: string; value: unknown }): string {
  const text = String(value).replaceAll('`', "'");
  return `\`${property}: ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}\``;
}

export function looksFinding(
  weight: Weight,
  text: string,
  blames: (Blame | undefined)[] = [],
  element?: Element,
): Finding {
  return { topic: 'looks', weight, text, element, places: blames.flatMap((blame) => blame?.places ?? []) };
}

/** Tries the element's classes one at a time on an empty element, to find the one that gives a property its value. */
function classThatSets(element: Element, longhand: string): string | undefined {
  const probe = document.createElement(element.localName);
  const holder = Object.assign(document.createElement('div'), { hidden: true });
  holder.append(probe);
  document.documentElement.append(holder);
  const valueWith = (className: string) =>
    getComputedStyle(Object.assign(probe, { className })).getPropertyValue(longhand);
  const [plain, actual] = [valueWith(''), getComputedStyle(element).getPropertyValue(longhand)];
  const found = [...element.classList].find((name) => actual !== plain && valueWith(name) === actual);
  holder.remove();
  return found;
}

export async function createScene(options: SceneOptions) {
  const { rules, unreadable } = await readRules(options);
  const cascade = createCascade(rules);
  const writtenRule = createSheetSource(options);
  const { nameOf, styleOf, figureWidthOf } = options;

  const blameAt = (words: string, label: string, place?: Place): Blame =>
    place ? { words: `${words} (${formatPlace(place)})`, places: [{ label, place }] } : { words, places: [] };

  /** The key in the app's own `style` that has led to an inline declaration. */
  function givenKeyOf(element: Element, { rule, longhands }: Declaration, longhand?: string): string | undefined {
    const wanted = longhand ? [longhand] : longhands;
    const keys = rule ? [] : Object.keys(styleOf(element)?.values ?? {});
    return keys.findLast((key) => longhandsOf(cssName(key)).some((one) => wanted.includes(one)));
  }

  async function blameGiven(element: Element, key: string): Promise<Blame> {
    const style = styleOf(element);
    const { words = '', place } = (await style?.originOf(key)) ?? {};
    const text = declarationText({ property: key, value: style?.values[key] });
    return blameAt(`${text} ${words}`, `${key} is set here`, place);
  }

  async function describe(element: Element, declaration: Declaration, longhand?: string): Promise<Blame> {
    const { rule, selector, longhands, isImportant } = declaration;
    const key = givenKeyOf(element, declaration, longhand);
    if (key) return blameGiven(element, key);
    if (!rule) {
      const size = asRecord(Reflect.get(element.closest('.js-plotly-plot') ?? {}, 'layout'))[declaration.property];
      if (typeof size === 'number') return { words: `the figure's \`${declaration.property}=${size}\``, places: [] };
      return { words: `${declarationText(declaration)}, an inline style of ${nameOf(element)}`, places: [] };
    }
    const written = await writtenRule(rule);
    const wanted = longhand ? [longhand] : longhands;
    const line = written?.declarations.findLast(({ property }) =>
      longhandsOf(property).some((one) => wanted.includes(one)),
    );
    const { property, value } = line ?? declaration;
    const words = `${declarationText({ property, value: isImportant ? `${value} !important` : value })} in \`${selector}\``;
    const place = line?.place ?? written?.place;
    return place
      ? blameAt(words, `${property} is set here`, place)
      : { words: `${words} (${rule.sheet.name})`, places: [] };
  }

  /** The source of the first of these properties that is set on the element. */
  async function blame(element: Element, ...longhands: string[]): Promise<Blame | undefined> {
    for (const longhand of longhands) {
      const winner = cascade.winnerOf(element, longhand);
      // A stylesheet that cannot be read may have a rule that wins, and only trying the classes can show that.
      const name = unreadable.length && (!winner || winner.rule) && classThatSets(element, longhand);
      if (name && !winner?.selector?.includes(CSS.escape(name))) {
        const value = getComputedStyle(element).getPropertyValue(longhand);
        return { words: `${declarationText({ property: longhand, value })} from the class \`.${name}\``, places: [] };
      }
      if (winner && !/^(auto|none|normal|initial)$/.test(longhand === 'display' ? '' : winner.value))
        return describe(element, winner, longhand);
    }
    return undefined;
  }

  return {
    ...cascade,
    rules,
    unreadable,
    nameOf,
    styleOf,
    figureWidthOf,
    writtenRule,
    givenKeyOf,
    blameGiven,
    describe,
    blame,
  };
}

export type Scene = Awaited<ReturnType<typeof createScene>>;

/** An element to explain, and what a sentence calls it. */
export interface Subject {
  element: Element;
  /** "It", or words for a part of the selected component. */
  name: string;
  /** The whole component, whose parts are not said to cover each other. */
  whole: Element;
}

export const because = (blame: Blame | undefined) => (blame ? `, because of ${blame.words}` : '');
