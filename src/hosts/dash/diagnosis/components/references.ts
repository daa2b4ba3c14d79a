/** Compares a prop with another prop that it refers to, such as `value` with `options`. Rules list the pairs as data. */
import { nearestId, respelt } from '../../../../diagnostics/nearest';
import { asRecord } from '../../../../utils/json';
import { idOf, type Placed } from '../../renderer/layoutTree';
import type { PropChange } from '../../renderer/propChanges';
import type { Page } from '../dashRule';
import { changeSinceBuilt, isSettled } from './blame';
import { isPlain, MAX_MEMBERS, propOf, type Selected, select } from './selectors';

export interface Reference {
  kinds: string[];
  /** Selects the names that refer. */
  from: string;
  /** Selects the names that there are. */
  to: string[];
  /** Selects what is shown for each name, in the dict that has it under `name`. People mistake it for the name. */
  label?: { at: string; name: string };
  /** `"1"` is as good as `1`. */
  ignoresType?: boolean;
  /** Keys beside a name that make it optional. */
  excusedBy?: string[];
  /** Names that there are without being written, from the component's props. */
  implied?(props: Record<string, unknown>): unknown[];
}

export interface Mismatch {
  placed: Placed;
  reference: Reference;
  given: Selected;
  known: unknown[];
  /** What was probably meant. `typo` is the only way that may be chance. */
  meant?: { name: unknown; how: 'type' | 'spelling' | 'label' | 'typo' };
  /** Both props are as they were built, and no callback writes either. */
  isFixed: boolean;
  /** No other name of that prop agrees either. */
  isEveryName: boolean;
  /** What set the referring prop, if it is not as it was built. */
  change: PropChange | null;
}

const MAX_OF_A_COMPONENT = 5;

function guess(name: unknown, unused: unknown[], labels: Selected[], reference: Reference): Mismatch['meant'] {
  const byText = new Map(unused.map((one) => [String(one), one]));
  if (byText.has(String(name))) return { name: byText.get(String(name)), how: 'type' };
  const labelled = labels.find(({ value }) => value === name);
  if (labelled) return { name: asRecord(labelled.holder)[reference.label?.name ?? ''], how: 'label' };
  const sameLetters = respelt(String(name), byText.keys());
  if (sameLetters) return { name: byText.get(sameLetters), how: 'spelling' };
  const near = typeof name === 'string' && nearestId(name, [...byText.keys()]);
  return near ? { name: byText.get(near), how: 'typo' } : undefined;
}

/** A Dropdown drops a value that it does not know, so that is only found in what it replaced. */
function asGiven(page: Page, placed: Placed, prop: string) {
  const { props } = placed.component;
  const change = idOf(placed.component) ? changeSinceBuilt(page, placed, prop) : undefined;
  if (change?.how !== 'component') return { props, change: change ?? null };
  const earlier = change.replaced?.change;
  const isEarlierOwn = earlier && earlier.order > page.supplierOf(placed).order;
  if (!change.replaced || (isEarlierOwn && earlier.how === 'component')) return undefined; // the user's own choice
  return { props: { ...props, [prop]: change.replaced.value }, change: isEarlierOwn ? earlier : null };
}

function mismatchesOf(page: Page, placed: Placed, reference: Reference): Mismatch[] {
  const [prop, targets] = [propOf(reference.from), reference.to.map(propOf)];
  const { props, change = null } = asGiven(page, placed, prop) ?? {};
  const names = props ? select(props, reference.from).filter((one) => isPlain(one) && one.value !== '') : [];
  // With `persistence`, a value may be left over from other options.
  if (!props || !names.length || (props.persistence && prop === 'value')) return [];

  const written = select(props, ...reference.to).filter(isPlain);
  const known = [...new Set([...written.map(({ value }) => value), ...(reference.implied?.(props) ?? [])])];
  const keyOf = (name: unknown) => (reference.ignoresType ? String(name) : name);
  const [knownKeys, usedKeys] = [new Set(known.map(keyOf)), new Set(names.map(({ value }) => keyOf(value)))];
  const unknown = names.filter(({ value }) => !knownKeys.has(keyOf(value)));
  if (!unknown.length || !known.length || known.length >= MAX_MEMBERS) return [];
  if (page.isBusy && page.writersOf(placed, prop).length) return [];
  if (!targets.every((target) => props[target] === undefined || isSettled(page, placed, target))) return [];

  const isFixed = [prop, ...targets].every((one) => !page.writersOf(placed, one).length) && !change;
  const unused = known.filter((one) => !usedKeys.has(keyOf(one)));
  const labels = reference.label ? select(props, reference.label.at) : [];
  return unknown
    .filter(({ holder }) => !reference.excusedBy?.some((key) => asRecord(holder)[key]))
    .slice(0, MAX_OF_A_COMPONENT)
    .map((given) => {
      const meant = guess(given.value, unused, labels, reference);
      return { placed, reference, given, known, meant, isFixed, change, isEveryName: unknown.length === names.length };
    });
}

export function findMismatches(page: Page, references: readonly Reference[]): Promise<Mismatch[]> {
  const pairs = references.flatMap((reference) =>
    page.ofKind(...reference.kinds).map((placed) => ({ placed, reference })),
  );
  return page.flatMap(pairs, ({ placed, reference }) => mismatchesOf(page, placed, reference));
}
