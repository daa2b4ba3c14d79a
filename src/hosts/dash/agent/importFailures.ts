/** A browser reports a stylesheet as failed even when only one of its imports, such as a web font, has failed. */

function rulesOf(sheet: CSSStyleSheet | null): CSSRule[] | undefined {
  try {
    return [...(sheet?.cssRules ?? [])];
  } catch {
    return undefined; // the rules of another origin's sheet cannot be read
  }
}

/** Another origin's rules cannot be read, but a theme's effect on the page can be seen. */
function changesThePage(sheet: CSSStyleSheet): boolean {
  const look = () => {
    const style = getComputedStyle(document.body);
    return [...style].map((name) => style.getPropertyValue(name)).join();
  };
  const before = look();
  sheet.disabled = true;
  const without = look();
  sheet.disabled = false;
  return before !== without;
}

/** Describes the failed import of a stylesheet that still applies. */
export function failedImport({ sheet }: HTMLLinkElement): string | undefined {
  const rules = rulesOf(sheet);
  if (!sheet || rules?.length === 0 || (!rules && !changesThePage(sheet))) return undefined;
  const imports = (rules ?? []).flatMap((rule) => (rule instanceof CSSImportRule ? rule.href : []));
  return imports.length === 1 ? imports[0] : 'a file';
}
