/** Swaps the page's stylesheets for those that the assets folder has now. */
import type { Stylesheet } from '../../../../protocol/edits';

const byUrl = (stylesheets: Stylesheet[] = []) => new Map(stylesheets.map((one) => [one.url, one]));

function linksTo(url: string): HTMLLinkElement[] {
  const { pathname } = new URL(url, document.baseURI);
  const links = document.querySelectorAll<HTMLLinkElement>('link[rel="stylesheet"][href]:not([disabled])');
  return [...links].filter((link) => new URL(link.href).pathname === pathname);
}

/** React may own a link, so an old one is disabled and not removed. */
function disable(links: HTMLLinkElement[]) {
  for (const link of links) link.setAttribute('disabled', 'disabled');
}

/** Compares two of the server's lists of stylesheets and applies the changes. Returns whether the lists differ. */
export function swapStylesheets(before: Stylesheet[] | undefined, now: Stylesheet[]): boolean {
  const [old, current] = [byUrl(before), byUrl(now)];
  const changed = [...new Set([...old.keys(), ...current.keys()])].filter(
    (url) => old.get(url)?.modified !== current.get(url)?.modified,
  );
  for (const url of changed) {
    const [links, file] = [linksTo(url), current.get(url)];
    if (!file) disable(links);
    if (!file || !(links.length || file.isLinked)) continue;
    const link = Object.assign(document.createElement('link'), {
      rel: 'stylesheet',
      href: `${url}?m=${file.modified}`,
    });
    // The old sheet stays until the new one has loaded, so that the page is never shown without styles.
    link.onload = link.onerror = () => disable(links);
    const place = links.findLast((one) => one.parentElement === document.head);
    if (place) place.after(link);
    else document.head.append(link);
  }
  return changed.length > 0;
}
