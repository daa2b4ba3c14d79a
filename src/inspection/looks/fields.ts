/** Says why the browser refuses a form field's value, or why a control does not react. */
import type { Finding } from '../../model/pointing';
import { withAncestors } from './geometry';
import { because, looksFinding, type Scene } from './scene';

/** The attribute that causes each kind of refusal. */
const LIMITS: Partial<Record<keyof ValidityState, string>> = {
  stepMismatch: 'step',
  rangeUnderflow: 'min',
  rangeOverflow: 'max',
  patternMismatch: 'pattern',
  tooShort: 'minlength',
  tooLong: 'maxlength',
  typeMismatch: 'type',
  badInput: 'type',
  valueMissing: 'required',
};

function refusalOf(field: HTMLInputElement): Finding {
  const [, limit] = Object.entries(LIMITS).find(([kind]) => field.validity[kind as keyof ValidityState]) ?? [];
  const given = limit && field.getAttribute(limit);
  const start = limit === 'step' && (field.getAttribute('min') ?? field.getAttribute('value'));
  const rule = !limit
    ? ''
    : limit === 'required'
      ? 'it is `required`'
      : `its \`${limit}\` is \`${given ?? 1}\`${start ? `, counted from ${start}` : ''}`;
  const value =
    field.type === 'password' || !field.value
      ? 'its value'
      : `the value \`${field.value.slice(0, 40).replaceAll('`', "'")}\``;
  const message = field.type === 'password' ? '' : ` The browser says: ${field.validationMessage.replaceAll('`', "'")}`;
  return looksFinding('cause', `The browser refuses ${value}${rule && `, because ${rule}`}.${message}`);
}

export async function fieldFindings(scene: Scene, element: Element): Promise<Finding[]> {
  const refused = [element, ...element.querySelectorAll(':invalid')].find((one) =>
    one.matches(':is(input, select, textarea):invalid'),
  );
  const found = refused ? [refusalOf(refused as HTMLInputElement)] : [];
  if (element.closest(':disabled, [aria-disabled="true"]')) return [...found, looksFinding('clue', 'It is disabled.')];
  if (!element.closest('button, a, input, select, textarea')) return found;
  const ignoresPointer = (one: Element) => getComputedStyle(one).pointerEvents === 'none';
  const chain = withAncestors(element.closest('button, a') ?? element);
  const source = chain[chain.findIndex((one) => !ignoresPointer(one)) - 1];
  const blame = source && scene.winnerOf(source, 'pointer-events');
  const reason = blame && (await scene.describe(source, blame));
  return source ? [...found, looksFinding('cause', `It gets no clicks${because(reason)}.`, [reason])] : found;
}
