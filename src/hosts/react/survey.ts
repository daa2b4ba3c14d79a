/** Gives the check a React app's pages and controls. React knows neither, so both are read from the DOM. */
import { type Control, isInReach, linkAddress, type Step, type Survey } from '../../model/survey';
import { recentRenders } from './renderer/commits';

const CLEARABLE = /^(text|textarea|search|email|url|tel|number|date|month|week|time|datetime-local)$/;

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** React treats a value as user input only if it was set without going through React's own property setter. */
function enter(field: Field, value: string) {
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

function labelOf(element: HTMLElement): string {
  const own = ['aria-label', 'name', 'id', 'placeholder', 'title'].map((name) => element.getAttribute(name));
  const label = 'labels' in element ? (element as Field).labels?.[0] : undefined;
  const text = element.matches('button, [role]') ? element.textContent : label?.firstChild?.textContent;
  return ([text?.trim(), ...own].find(Boolean) ?? element.localName).replace(/\s+/g, ' ').slice(0, 60);
}

function valuesOf(field: Field): string[] {
  if (field instanceof HTMLSelectElement) return [...field.options].flatMap((one) => (one.disabled ? [] : one.value));
  if (field instanceof HTMLInputElement && field.type === 'range') return [field.min || '0', field.max || '100'];
  return CLEARABLE.test(field.type) ? [''] : [];
}

function controlOf(element: HTMLElement, name: string): Control {
  const click = (verb: string): Step => ({ words: `${verb} ${name}`, take: () => element.click() });
  if (element.matches('[type="checkbox"]')) return { steps: [click('toggling')], restore: () => element.click() };
  if (element.matches('[type="radio"]')) return { steps: [click('choosing')] };
  if (element.matches('[role="tab"]')) return { steps: [{ ...click('choosing'), isTab: true }] };
  if (element.matches('button, [role="button"], [type="submit"], [type="button"]'))
    return { steps: [{ ...click('pressing'), isPress: true }] };
  const field = element as Field;
  const before = field.value;
  const steps = valuesOf(field)
    .filter((value) => value !== before)
    .map((value) => ({
      words: value ? `setting ${name} to \`${JSON.stringify(value)}\`` : `clearing ${name}`,
      take: () => enter(field, value),
    }));
  // A select's placeholder is an option that nobody can choose again.
  const canReturn = !(field instanceof HTMLSelectElement) || valuesOf(field).includes(before);
  return { steps, restore: canReturn ? () => enter(field, before) : undefined };
}

function controls(): Control[] {
  const all = document.querySelectorAll<HTMLElement>('select, input, textarea, button, [role="tab"], [role="button"]');
  const isOff = ':disabled, [readonly], [aria-disabled="true"], [data-devbar], [data-devbar] *';
  const namesakes = new Map<string, number>();
  const found = [...all]
    .filter((element) => isInReach(element) && !element.matches(isOff))
    .map((element) => {
      const label = labelOf(element);
      const number = (namesakes.get(label) ?? 0) + 1;
      namesakes.set(label, number);
      return { ...controlOf(element, `\`${label}\`${number > 1 ? ` (number ${number})` : ''}`), origin: element };
    });
  // Tabs and buttons come last, since they may remove other controls from the page for good.
  const turnOf = ({ steps: [step] }: Control) => (step?.isPress ? 2 : step?.isTab ? 1 : 0);
  return found.sort((a, b) => turnOf(a) - turnOf(b));
}

export const survey: Survey = {
  controls,
  // biome-ignore lint/performance/useDomNodeTextContent: only the text that is drawn counts
  isDrawn: () => recentRenders.get().length > 0 || !!document.body.innerText.trim(),
  async addresses() {
    const links = document.querySelectorAll<HTMLAnchorElement>('a[href]:not([download], [target])');
    return [...links].flatMap((link) => linkAddress(link.getAttribute('href') ?? '', location.href) ?? []);
  },
};
