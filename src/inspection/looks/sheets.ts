/** Lists the style rules of the page, in the order in which the browser weighs them. */
import { fileOf } from '../../utils/files';
import { withoutQuery } from '../../utils/withoutQuery';

const FETCH_MS = 2000;

export interface Sheet {
  /** The name to show, such as `assets/cards.css`. */
  name: string;
  /** It is set for a stylesheet of the user's own, and is its URL or its path on the disk. */
  ownPath?: string;
  /** The text that the page got, where that is in a style tag. */
  text?: string;
  /** How many of its rules have each selector. */
  counts: Map<string, number>;
}

export interface StyleRule {
  /** The selector as it stands in the rule, and with the selectors of the rules around it filled in. */
  written: string;
  selector: string;
  /** How many earlier rules of its sheet have the same selector. */
  occurrence: number;
  style: CSSStyleDeclaration;
  sheet: Sheet;
  /** A later cascade layer has a higher number, and no layer has the highest. */
  layer: number;
  order: number;
  /** The media query that keeps the rule from applying now. */
  unmetCondition?: string;
  /** A container query or a scope decides whether it applies, and a script cannot evaluate those. */
  isUncertain?: boolean;
}

export interface PageRules {
  rules: StyleRule[];
  /** The names of the stylesheets from another origin that the browser does not let a script read. */
  unreadable: string[];
}

export interface SheetAccess {
  fetch: typeof fetch;
  /** The folder behind each URL prefix of the user's own files. */
  sourceRoots: Record<string, unknown>;
}

type Surroundings = Pick<StyleRule, 'sheet' | 'unmetCondition' | 'isUncertain'> & {
  parent?: string;
  layerName: string;
};

const fetchedCopies = new Map<string, Promise<CSSStyleSheet | undefined>>();

/** A link without `crossorigin` cannot be read, but most CDNs let a script fetch the same file from the cache. */
function copyOf(url: string, { fetch }: SheetAccess): Promise<CSSStyleSheet | undefined> {
  async function load() {
    const response = await fetch(url, {
      cache: 'force-cache',
      credentials: 'omit',
      signal: AbortSignal.timeout(FETCH_MS),
    });
    return response.ok ? new CSSStyleSheet().replace(await response.text()) : undefined;
  }
  const copy = fetchedCopies.get(url) ?? load().catch(() => undefined);
  fetchedCopies.set(url, copy);
  return copy;
}

function describeSheet({ href, ownerNode }: CSSStyleSheet, { sourceRoots }: SheetAccess): Sheet {
  const counts = new Map<string, number>();
  const tag = ownerNode instanceof HTMLStyleElement ? ownerNode : undefined;
  const isLocal = href?.startsWith(`${location.origin}/`);
  const path = withoutQuery(tag?.dataset.viteDevId ?? (href && isLocal ? fileOf(href, sourceRoots) : '') ?? '');
  if (!path) return { counts, name: href ? withoutQuery(href).replace(/.*\//, '') || href : 'a style tag' };
  const isLibrary = /\.min\.css$|node_modules/.test(path);
  const name = path
    .split(/[\\/]/)
    .slice(isLibrary ? -1 : -2)
    .join('/');
  return { counts, name, ownPath: isLibrary ? undefined : (href ?? path), text: tag?.textContent ?? undefined };
}

export async function readRules(access: SheetAccess): Promise<PageRules> {
  const found: (Omit<StyleRule, 'layer'> & { layerName: string })[] = [];
  const unreadable: string[] = [];
  const layers = new Set<string>();

  const within = (around: Surroundings, { mediaText }: MediaList): Surroundings =>
    !mediaText || matchMedia(mediaText).matches ? around : { ...around, unmetCondition: mediaText };

  function inLayer(around: Surroundings, name: string): Surroundings {
    const layerName = `${around.layerName}.${name || layers.size}`;
    layers.add(layerName);
    return { ...around, layerName };
  }

  async function addSheet(sheet: CSSStyleSheet, outer: Omit<Surroundings, 'sheet'>) {
    if (sheet.disabled) return;
    const around = within({ ...outer, sheet: describeSheet(sheet, access) }, sheet.media);
    let rules: CSSRuleList | undefined;
    try {
      rules = sheet.cssRules;
    } catch {
      rules = (await copyOf(sheet.href ?? '', access))?.cssRules;
    }
    if (!rules) return void unreadable.push(around.sheet.name);
    for (const rule of rules) {
      if (!(rule instanceof CSSImportRule)) addRule(rule, around);
      else if (rule.styleSheet)
        await addSheet(
          rule.styleSheet,
          within(rule.layerName == null ? around : inLayer(around, rule.layerName), rule.media),
        );
    }
  }

  function addRule(rule: CSSRule, around: Surroundings): void {
    let inside = around;
    if (rule instanceof CSSStyleRule) {
      const { parent, ...rest } = around;
      const written = rule.selectorText;
      const selector = parent ? written.replaceAll('&', `:is(${parent})`) : written;
      const occurrence = around.sheet.counts.get(written) ?? 0;
      around.sheet.counts.set(written, occurrence + 1);
      found.push({ ...rest, written, selector, occurrence, style: rule.style, order: found.length });
      inside = { ...around, parent: selector };
    } else if (rule instanceof CSSMediaRule) {
      inside = within(around, rule.media);
    } else if (rule instanceof CSSSupportsRule) {
      if (!CSS.supports(rule.conditionText)) inside = { ...around, unmetCondition: rule.conditionText };
    } else if (rule instanceof CSSLayerBlockRule) {
      inside = inLayer(around, rule.name);
    } else if (rule instanceof CSSLayerStatementRule) {
      for (const name of rule.nameList) inLayer(around, name);
    } else {
      inside = { ...around, isUncertain: true };
    }
    if (rule instanceof CSSKeyframesRule || !('cssRules' in rule)) return;
    for (const inner of (rule.cssRules as CSSRuleList | undefined) ?? []) addRule(inner, inside);
  }

  for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets])
    await addSheet(sheet, { layerName: '' });
  const layerOrder = [...layers, ''];
  return {
    rules: found.map(({ layerName, ...rule }) => ({ ...rule, layer: layerOrder.indexOf(layerName) })),
    unreadable,
  };
}
