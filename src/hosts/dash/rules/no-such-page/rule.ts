import type { Place } from '../../../../diagnostics/places';
import type { RuleWarning } from '../../../../diagnostics/rule';
import { codeList } from '../../../../diagnostics/words';
import { decoded, hasPageAt, pageMeant } from '../../diagnosis/components/addresses';
import type { Check, DashRule, Page } from '../../diagnosis/dashRule';
import { needing } from '../../diagnosis/python/imports';
import type { Declarations, RegisteredPage } from '../../diagnosis/views/declarations';
import { valueAt } from '../../renderer/layoutTree';

const at = (label: string, place?: Place) => [place && { label, place }];
const registered = (page?: RegisteredPage) => at(`${page?.path} is registered here`, page?.place);

function reasonFor(path: string, pages: RegisteredPage[], { unregisteredPages, app }: Declarations) {
  const stem = ({ file }: Place) =>
    file
      .replace(/.*[/\\]|\.py$/g, '')
      .replaceAll('_', '-')
      .toLowerCase();
  const skipped = unregisteredPages.find((place) =>
    path === '/' ? /^(home|index|main)/.test(stem(place)) : path.endsWith(`/${stem(place)}`),
  );
  const unregistered = skipped ?? (pages.length ? undefined : unregisteredPages[0]);
  if (unregistered) {
    return {
      more: `\`${unregistered.file}\` has a layout, but Dash skips a file that does not call \`register_page\`.`,
      fix: needing(['dash'], `Write \`dash.register_page(__name__, path="${path}")\` at the top of that file.`),
      places: at('this layout is not registered', unregistered),
    };
  }
  if (!pages.length) {
    return {
      more: 'No page is registered at all.',
      fix: 'Put a file with `dash.register_page(__name__, path="/")` and a `layout` into the `pages` folder.',
      places: at('the app is created here', app),
    };
  }
  const more = `The pages are at ${codeList(pages.map((page) => page.template ?? page.path))}.`;
  if (path === '/') {
    const home = pages.find((page) => /home|index|main/i.test(page.module)) ?? pages[0];
    return {
      more,
      fix: 'Add `path="/"` to the `register_page` call of the page that should be the home page.',
      places: registered(home),
    };
  }
  const meant = pageMeant(path, pages);
  return meant
    ? { more, fix: `Open \`${meant.path}\`, or set \`path="${path}"\` for that page.`, places: registered(meant) }
    : {
        more,
        fix: `Open one of these pages, or register a page with \`path="${path}"\`.`,
        places: at('the app is created here', app),
      };
}

/** Before 4.5, Dash compares a page's path with the address as the browser has encoded it. */
function unreachablePage(path: string, pages: RegisteredPage[], { prefix, dashVersion = '' }: Page): RuleWarning[] {
  const isEncoded = path.slice(1) !== location.pathname.slice(prefix.length);
  const found = pages.find((one) => !one.template && hasPageAt(path, [one]));
  if (!found || !isEncoded || !/^(3|4\.[0-4])\./.test(dashVersion)) return [];
  return [
    {
      message: `Dash cannot open the page at ${path}`,
      places: registered(found),
      explanation: {
        cause: `Dash ${dashVersion} shows "404 - Page not found" for a path with a space, an accent or another letter outside a to z.`,
        fix: 'In `register_page`, give the page a `path` without such characters, or upgrade to Dash 4.5.',
      },
    },
  ];
}

/** An app with its own 404 page expects unknown addresses, so only a missing home page is reported for it. */
const noSuchPage: Check = async (page): Promise<RuleWarning[]> => {
  const shown = page.byId.get('_pages_content')?.[0]?.component.props.children;
  if (!shown || page.isBusy || !location.pathname.startsWith(page.prefix)) return [];
  const path = `/${decoded(location.pathname.slice(page.prefix.length))}`;
  const isDashs404 = valueAt(shown, ['props', 'children']) === '404 - Page not found';
  if (!isDashs404 && path !== '/') return [];
  const declared = await page.declarations();
  const pages = declared.pages?.filter(({ module }) => !module.endsWith('not_found_404'));
  const redirects = page.callbacks.some(({ outputs }) => outputs.some(({ prop }) => /^(pathname|href)$/.test(prop)));
  if (!pages || (redirects && !isDashs404)) return [];
  if (hasPageAt(path, pages)) return unreachablePage(path, pages, page);
  const { more, fix, places } = reasonFor(path, pages, declared);
  const cause = `No page has the path \`${path}\`, so Dash shows its 404 page. ${more}`;
  return [
    {
      message: path === '/' ? 'The app has no home page' : `There is no page at ${path}`,
      places,
      explanation: { cause, fix },
    },
  ];
};

export default {
  id: 'no-such-page',
  title: 'No page for the address, or no home page',
  check: noSuchPage,
} satisfies DashRule;
