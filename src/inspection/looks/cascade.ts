/** Finds the declarations that apply to an element, and which of them wins. */
import { specificity, stringify, type Token, tokenize } from 'parsel-js';
import parseCss from 'postcss-safe-parser';
import type { StyleRule } from './sheets';

export interface Declaration {
  property: string;
  value: string;
  isImportant: boolean;
  /** The single properties that it sets, such as `margin-left` for `margin`. */
  longhands: string[];
  /** It is absent for an inline style. */
  rule?: StyleRule;
  /** The part of the rule's selector that matches. */
  selector?: string;
  /** Compared from left to right, the higher one wins: importance, inline style, layer, specificity, and order. */
  rank: [number, number, number, number, number];
}

/** These are the same properties under two names, in text that runs from left to right. */
const PHYSICAL_NAMES: [RegExp, string][] = [
  [/inline-size$/, 'width'],
  [/block-size$/, 'height'],
  [/inline-start/, 'left'],
  [/inline-end/, 'right'],
  [/block-start/, 'top'],
  [/block-end/, 'bottom'],
  [/^inset-/, ''],
];

const physicalName = (name: string) => PHYSICAL_NAMES.reduce((text, [from, to]) => text.replace(from, to), name);

export function longhandsOf(property: string): string[] {
  const { style } = document.createElement('div');
  style.setProperty(property, 'inherit');
  return [...style].map(physicalName);
}

/** Reads the text of a style attribute, or of the inside of a rule. */
export function parseDeclarations(text: string): Pick<Declaration, 'property' | 'value' | 'isImportant'>[] {
  const found: ReturnType<typeof parseDeclarations> = [];
  parseCss(`a{${text}}`, { map: { prev: false } }).walkDecls(({ prop, value, important }) => {
    found.push({ property: prop, value, isImportant: !!important });
  });
  return found;
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false; // A stylesheet accepts some selectors that `matches` refuses.
  }
}

/** The most specific of the selectors in a list that match. */
function bestMatch(element: Element, list: string): { selector: string; weight: number } {
  try {
    const parts: Token[][] = [[]];
    for (const token of tokenize(list)) token.type === 'comma' ? parts.push([]) : parts.at(-1)?.push(token);
    const matching = parts.map(stringify).filter((selector) => matches(element, selector));
    const weigh = (selector: string) => specificity(selector).reduce((sum, count) => sum * 1000 + count, 0);
    const [best] = matching
      .map((selector) => ({ selector, weight: weigh(selector) }))
      .sort((a, b) => b.weight - a.weight);
    if (best) return best;
  } catch {
    // The selector uses syntax that the parser lacks.
  }
  return { selector: list, weight: 0 };
}

function declarationsIn(element: Element, style: CSSStyleDeclaration, rule?: StyleRule): Declaration[] {
  const { selector, weight = 0 } = rule ? bestMatch(element, rule.selector) : {};
  const { layer = 0, order = 0 } = rule ?? {};
  return parseDeclarations(style.cssText)
    .filter(({ property, value }) => value && !property.startsWith('--'))
    .map((one, index) => ({
      ...one,
      rule,
      selector,
      longhands: longhandsOf(one.property),
      rank: [Number(one.isImportant), Number(!rule), one.isImportant ? -layer : layer, weight, order + index / 1000],
    }));
}

/** The position in `rank` that decides between two declarations. */
export const decidingRank = (a: Declaration, b: Declaration) =>
  a.rank.findIndex((value, index) => value !== b.rank[index]);

export function createCascade(rules: readonly StyleRule[]) {
  const known = new Map<Element, Declaration[]>();

  /** The winners come first. It includes the rules whose media query is not met. */
  function all(element: Element): Declaration[] {
    let found = known.get(element);
    if (found) return found;
    found = rules.flatMap((rule) => (matches(element, rule.selector) ? declarationsIn(element, rule.style, rule) : []));
    if ('style' in element) found.push(...declarationsIn(element, element.style as CSSStyleDeclaration));
    found.sort((a, b) => (b.rank[decidingRank(a, b)] ?? 0) - (a.rank[decidingRank(a, b)] ?? 0));
    known.set(element, found);
    return found;
  }

  const declarationsOf = (element: Element) => all(element).filter(({ rule }) => !rule?.unmetCondition);

  return {
    declarationsOf,
    inactiveFor: (element: Element) => all(element).filter(({ rule }) => rule?.unmetCondition),
    /** Undefined if nothing sets the property, or if it is not certain what does. */
    winnerOf(element: Element, longhand: string): Declaration | undefined {
      const winner = declarationsOf(element).find(({ longhands }) => longhands.includes(longhand));
      return winner?.rule?.isUncertain ? undefined : winner;
    },
  };
}

export type Cascade = ReturnType<typeof createCascade>;
