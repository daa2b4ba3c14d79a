import type { Place } from '../../../../diagnostics/places';
import type { RuleResult } from '../../../../diagnostics/rule';
import { codeList } from '../../../../diagnostics/words';
import type { Check, DashRule, Explain } from '../../diagnosis/dashRule';
import { needing } from '../../diagnosis/python/imports';
import type { Declarations, RegisteredPage } from '../../diagnosis/views/declarations';

const at = (label: string, place?: Place) => place && { label, place };
const registered = ({ module, place }: RegisteredPage) => at(`${module} is registered here`, place);

const withoutContainer = ({ layout, app }: Declarations): RuleResult => ({
  places: [at('the layout is set here', layout ?? app)],
  explanation: {
    cause: 'The app has `use_pages=True`, but its layout has no `dash.page_container`, which is where a page is shown.',
    fix: needing(['dash'], 'Put `dash.page_container` among the children of `app.layout`.'),
  },
});

const pagesSetup: Check = async (page) => {
  const hasRouter = page.callbacks.some(({ id }) => id.includes('_pages_content.'));
  if (hasRouter === page.byId.has('_pages_content')) return [];
  const declared = await page.declarations();
  if (hasRouter) {
    // A callback may add it, as after a login, or route by itself.
    const routes = page.callbacks.some(
      ({ hidden, inputs }) => !hidden && inputs.some(({ prop }) => prop === 'pathname'),
    );
    return declared.usesPageContainer || routes ? [] : [{ message: 'No page is shown', ...withoutContainer(declared) }];
  }
  if (declared.pages || !declared.app) return [];
  const cause = 'The layout has `dash.page_container`, but Dash Pages is not turned on, so the container stays empty.';
  const explanation = { cause, fix: 'Pass `use_pages=True` to `Dash(…)`.' };
  return [{ message: 'No page is shown', places: [at('the app is created here', declared.app)], explanation }];
};

const refusedPages: Explain = async ({ fault: { trace }, app }) => {
  if (!/page_container` not found|^No layout|have duplicate paths/.test(trace.message)) return undefined;
  const declared = await app.declarations();
  if (trace.message.includes('page_container')) return withoutContainer(declared);
  const pages = declared.pages ?? [];
  const duplicates = pages.filter((page) => pages.some((other) => other !== page && other.path === page.path));
  if (trace.message.includes('duplicate')) {
    const cause = `The pages ${codeList(duplicates.map(({ module }) => module))} have the same path, \`${duplicates[0]?.path}\`.`;
    const isOneFile = new Set(duplicates.map(({ place }) => `${place?.path}:${place?.line}`)).size === 1;
    const fix = isOneFile
      ? 'That is one file, loaded under two names. Remove your own import of it: Dash imports the pages folder itself.'
      : 'Give each page a different `path`.';
    return duplicates.length
      ? { explanation: { cause, fix }, places: duplicates.toReversed().map(registered) }
      : undefined;
  }
  const bare = pages.find(({ hasLayout }) => !hasLayout);
  const module = bare?.module ?? /module `?([\w.]+)/.exec(trace.message)?.[1];
  const place = bare?.place ?? declared.pages?.find((page) => page.module === module)?.place;
  return {
    placesLead: true,
    places: [at(`${module} is registered here`, place)],
    explanation: {
      cause: `The page \`${module}\` is registered without a layout, and Dash serves no page until this is fixed.`,
      fix: 'Pass `layout=…` to its `register_page`. In the pages folder, it is enough to define a variable or a function named `layout`.',
    },
  };
};

export default {
  id: 'pages-setup',
  title: 'Pages without `page_container` or `use_pages`, a page without a layout, or two with one path',
  check: pagesSetup,
  explain: refusedPages,
} satisfies DashRule;
