/** Picks parts out of a component's props, so that a library's rules can be data. */
import { isRecord } from '../../../../utils/json';
import { isComponent } from '../../renderer/layoutTree';
import type { LayoutPath } from '../../renderer/state';

export interface Selected {
  value: unknown;
  path: LayoutPath;
  /** The dict or list that has it. */
  holder: unknown;
}

/** Longer lists are data, which their start describes well enough. */
export const MAX_MEMBERS = 2000;

const member = ({ value, path }: Selected, key: string | number): Selected => ({
  value: Reflect.get(Object(value), key),
  path: [...path, key],
  holder: value,
});

function membersOf(from: Selected): Selected[] {
  if (!Array.isArray(from.value)) return [from];
  return from.value.slice(0, MAX_MEMBERS).map((_, index) => member(from, index));
}

/** With the members of each one's `children`, at any depth. A component stands for its props. */
function familyOf(from: Selected): Selected[] {
  return membersOf(from).flatMap((one) => {
    const parent = isComponent(one.value) ? member(one, 'props') : one;
    return isRecord(parent.value) ? [one, ...familyOf(member(parent, 'children'))] : [];
  });
}

function take(from: Selected, step: string): Selected[] {
  const { value } = from;
  if (step === '*') return membersOf(from);
  if (step === '**') return familyOf(from);
  if (!isRecord(value)) return [];
  if (step === '#') return Object.keys(value).map((key) => ({ ...member(from, key), value: key }));
  if (/^[A-Z]/.test(step)) return isComponent(value) && value.type === step ? [member(from, 'props')] : [];
  return [member(from, step)];
}

/**
 * A selector's steps are joined by dots. A step is a key; `*`, the members of a list, or a lone value; `**`, those and
 * their `children`; `#`, the keys of a dict; or a component's type, for its props. None and absent values are left out.
 */
export function select(props: Record<string, unknown>, ...selectors: string[]): Selected[] {
  const start: Selected[] = [{ value: props, path: [], holder: undefined }];
  return selectors
    .flatMap((selector) => selector.split('.').reduce((found, step) => found.flatMap((one) => take(one, step)), start))
    .filter(({ value }) => value !== undefined && value !== null);
}

export const isPlain = ({ value }: Selected) => typeof value !== 'object';

/** The prop at which a selector starts. */
export const propOf = (selector: string) => selector.replace(/\..*/, '');
