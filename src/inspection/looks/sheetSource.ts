/** Finds a rule in the text of the user's stylesheet. The browser keeps neither its line nor what it has refused. */
import type { Rule } from 'postcss';
import parseCss from 'postcss-safe-parser';
import type { Place } from '../../diagnostics/places';
import { excerptOf } from '../../traces/excerpts';
import { groupBy } from '../../utils/groupBy';
import { asText, parseJson } from '../../utils/json';
import type { Sheet, SheetAccess, StyleRule } from './sheets';

export interface WrittenDeclaration {
  property: string;
  value: string;
  place: Place;
}

export interface WrittenRule {
  place: Place;
  declarations: WrittenDeclaration[];
}

/** Vite may have added to a stylesheet or renamed its classes, so it is asked for the file as it is on the disk. */
async function textOfStyleTag({ ownPath = '', text = '' }: Sheet, { fetch }: SheetAccess): Promise<string | undefined> {
  const client = document.querySelector<HTMLScriptElement>('script[src$="@vite/client"]')?.src ?? '/@vite/client';
  const module = await (
    await fetch(`${client.replace('@vite/client', '@fs')}/${ownPath.replace(/^\//, '')}?raw`)
  ).text();
  const onDisk = asText(parseJson(/^export default (".*")/.exec(module)?.[1]));
  const isOnlyRenamed = ownPath.includes('.module.') && onDisk?.split('\n').length === text.split('\n').length;
  return isOnlyRenamed ? text : onDisk;
}

/** Writes a selector as the browser does, which is the form that `StyleRule.written` has. */
function asBrowserWrites(scratch: CSSStyleSheet, { selector, parent }: Rule): string {
  const isNested = parent?.type === 'rule';
  scratch.replaceSync(isNested ? `a{${selector}{}}` : `${selector}{}`);
  const outer = scratch.cssRules[0] as CSSStyleRule | undefined;
  return ((isNested ? outer?.cssRules[0] : outer) as CSSStyleRule | undefined)?.selectorText ?? '';
}

async function readSheet(sheet: Sheet, access: SheetAccess) {
  const isTag = sheet.text !== undefined;
  const given = await (isTag ? textOfStyleTag(sheet, access) : (await access.fetch(sheet.ownPath ?? '')).text());
  // PostCSS counts only line feeds.
  const text = given?.replace(/\r\n?/g, '\n') ?? '';
  const rules: Rule[] = [];
  parseCss(text, { map: { prev: false } }).walkRules((rule) => void rules.push(rule));
  const scratch = new CSSStyleSheet();
  return { text, bySelector: groupBy(rules, (rule) => asBrowserWrites(scratch, rule)) };
}

export function createSheetSource(access: SheetAccess) {
  const sheets = new Map<Sheet, Promise<Awaited<ReturnType<typeof readSheet>> | undefined>>();

  /** Undefined for a library's rule, and where the file does not have the same rules as the page. */
  return async function writtenRule({ sheet, written, occurrence }: StyleRule): Promise<WrittenRule | undefined> {
    if (!sheet.ownPath) return undefined;
    if (!sheets.has(sheet))
      sheets.set(
        sheet,
        readSheet(sheet, access).catch(() => undefined),
      );
    const source = await sheets.get(sheet);
    const alike = source?.bySelector.get(written);
    const rule = alike?.length === sheet.counts.get(written) ? alike?.[occurrence] : undefined;
    if (!source || !rule) return undefined;
    const placeAt = (line = 1): Place => ({
      file: sheet.name,
      path: sheet.ownPath,
      line,
      source: excerptOf(source.text, line),
    });
    const declarations = rule.nodes.flatMap((node) =>
      node.type === 'decl' ? { property: node.prop, value: node.value, place: placeAt(node.source?.start?.line) } : [],
    );
    return { place: placeAt(rule.source?.start?.line), declarations };
  };
}
