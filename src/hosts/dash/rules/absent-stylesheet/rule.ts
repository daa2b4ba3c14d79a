import type { RuleWarning } from '../../../../diagnostics/rule';
import { nameOf } from '../../diagnosis/components/blame';
import { kindOf } from '../../diagnosis/components/kinds';
import type { Check, DashRule, Page } from '../../diagnosis/dashRule';

interface Library {
  name: string;
  setting: string;
  /** Matches the address of a file that provides the library, whether or not that file has loaded. */
  address: RegExp;
  /** Elements that need it. */
  selector: string;
  /** The components that may draw them. */
  kind: RegExp;
  effect: string;
  isStyled(element: Element): boolean;
}

const hasGlyph = (element: Element) => !/^(none|normal)$/.test(getComputedStyle(element, '::before').content);
const ICONS = { kind: /^html\./, effect: 'shows no icon', isStyled: hasGlyph };

/** A sheet of another origin cannot be read, and may hold anything. */
function mayHaveRuleFor(className: string): boolean {
  return [...document.styleSheets].some((sheet) => {
    try {
      return (
        !!sheet.href &&
        [...sheet.cssRules].some(
          (rule) =>
            rule instanceof CSSImportRule ||
            (rule instanceof CSSStyleRule && rule.selectorText.includes(`.${className}`)),
        )
      );
    } catch {
      return true;
    }
  });
}

const BOOTSTRAP_CLASSES = [
  'btn',
  'card',
  'alert',
  'modal',
  'nav',
  'navbar',
  'badge',
  'table',
  'accordion',
  'collapse',
  'offcanvas',
  'toast',
  'progress',
  'dropdown',
  'form-control',
];
const BOOTSTRAP = {
  name: 'Bootstrap',
  setting: 'dbc.themes.BOOTSTRAP',
  address: /bootstrap(?!-icons)|bootswatch/i,
  kind: /^dbc\./,
};

const LIBRARIES: Library[] = [
  {
    ...BOOTSTRAP,
    selector: '.row',
    effect: 'shows its columns one below the other',
    isStyled: (element) => getComputedStyle(element).display !== 'block' || mayHaveRuleFor('col'),
  },
  {
    ...BOOTSTRAP,
    selector: BOOTSTRAP_CLASSES.map((name) => `.${name}`).join(),
    effect: 'has no styling',
    isStyled: (element) => [...element.classList].some(mayHaveRuleFor),
  },
  {
    ...ICONS,
    name: 'Bootstrap Icons',
    setting: 'dbc.icons.BOOTSTRAP',
    address: /bootstrap-icons/i,
    selector: '.bi[class*="bi-"]',
  },
  {
    ...ICONS,
    name: 'Font Awesome',
    setting: 'dbc.icons.FONT_AWESOME',
    address: /awesome|all(\.min)?\.(css|js)/i,
    selector: ':is(.fa, .fas, .far, .fab, .fa-solid, .fa-regular, .fa-brands)[class*="fa-"]',
  },
];

const SAMPLE = 5;

async function warningFor(page: Page, library: Library): Promise<RuleWarning[]> {
  const elements = [...document.querySelectorAll(library.selector)].slice(0, SAMPLE);
  const files = [...document.querySelectorAll<HTMLLinkElement>('link[href], script[src]')];
  const addresses = files.map((file) => file.getAttribute('href') ?? file.getAttribute('src') ?? '');
  const isLinked = addresses.some(
    (address) => library.address.test(address) && !address.includes('_dash-component-suites'),
  );
  const isLoading = files.some(({ rel, sheet }) => rel === 'stylesheet' && !sheet);
  if (!elements.length || isLinked || isLoading || elements.some(library.isStyled)) return [];
  const placed = elements.map(page.componentAt).find((one) => one && library.kind.test(kindOf(one.component)));
  if (!placed) return [];
  const { app } = await page.declarations();
  const classes = library.isStyled === hasGlyph ? `, with the classes \`${elements[0]?.className}\`,` : '';
  return [
    {
      message: `The stylesheet of ${library.name} is not on the page`,
      places: () => [app && { label: 'the app is created here', place: app }, page.placeOf(placed)],
      explanation: {
        cause: `${nameOf(placed)}${classes} ${library.effect}, because it needs the stylesheet of ${library.name}, and the app does not load that stylesheet.`,
        fix: `Add \`${library.setting}\` to the list \`external_stylesheets\` of \`Dash(…)\`.`,
      },
    },
  ];
}

const absentStylesheet: Check = async (page) =>
  (await Promise.all(LIBRARIES.map((library) => warningFor(page, library)))).flat();

export default {
  id: 'absent-stylesheet',
  title: "Bootstrap components or icons without their library's stylesheet",
  check: absentStylesheet,
} satisfies DashRule;
