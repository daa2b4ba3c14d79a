/** Finds a comparison that can never match, that leaves a table without rows, and that is surely a mistake. */
import type { NeverMatches } from '../../../../../protocol/values';
import type { DetailedRun } from '../../../../model/callbacks';
import { splitProp } from '../../renderer/ids';
import type { DashComponent } from '../../renderer/state';
import type { Page } from '../dashRule';
import { isCheckedByIf, type Step } from './steps';

const CHOOSERS = /Dropdown|Select|Radio|Checklist|Slider|Tabs|SegmentedControl|Chip/;
const NUMBER_AS_TEXT = /^'-?\d+(\.\d+)?'$/;

export interface RunInput {
  /** `id.prop` */
  name: string;
  value: unknown;
  component?: DashComponent;
  /** The app offers its values, so the user cannot type them freely. */
  isChoice: boolean;
}

export interface EmptyingComparison {
  step: Step;
  note: NeverMatches;
  /** The step that was left without rows. */
  filter: Step;
  /** The Input or State that has the compared value. */
  source?: RunInput;
}

export function inputsOf(page: Page, run: DetailedRun): RunInput[] {
  return Object.entries(run.inputs ?? {}).map(([name, value]) => {
    const { id, property } = splitProp(name);
    const component = page.component(String(id));
    return { name, value, component, isChoice: property === 'value' && CHOOSERS.test(component?.type ?? '') };
  });
}

/** The items of a recorded value, such as `['2022', '2023']`, as Python writes them. */
export function itemsOf({ value }: NeverMatches): string[] {
  return isList(value) ? value.slice(1, -1).split(', ') : [value];
}

export const isList = (text: string) => /^[[({]/.test(text);
export const isNumberAsText = (note: NeverMatches) =>
  itemsOf(note).every((one) => one === '…' || NUMBER_AS_TEXT.test(one));

/** The filter that the comparison empties. There is none if `|` or `~` lets rows through all the same. */
function emptiedBy(comparison: Step, later: Step[]): Step | undefined {
  if (comparison.value.kind !== 'mask') return comparison;
  // Operands are recorded before their operator, so counting them shows which operator takes this comparison.
  let otherOperands = 0;
  for (const step of later) {
    const { role, label, value, rowsBefore } = step;
    if (value.kind !== 'mask' && value.rows !== undefined && rowsBefore === comparison.value.rows) {
      if (value.rows === 0) return step;
      if (value.kind === 'table' && label === 'filter') return undefined;
    } else if (value.kind === 'mask' && role !== 'condition' && rowsBefore === undefined) {
      const others = otherOperands - Number(!label.startsWith('~'));
      if (others <= 0 && value.matches) return undefined;
      otherOperands = role === 'step' ? Math.max(others, 0) : 0;
    } else if (value.kind === 'mask' || role === 'condition') {
      otherOperands = role === 'assigned' ? 0 : otherOperands + 1;
    }
  }
  return undefined;
}

const holdsNothing = ({ value, rowsBefore }: Step) =>
  [value.rows, value.length, value.matches, rowsBefore].includes(0) || ['0', '0.0', 'nan'].includes(value.text ?? '');

function sourceOf(note: NeverMatches, inputs: RunInput[]): RunInput | undefined {
  const [first] = itemsOf(note);
  const holders = inputs.filter(({ value }) =>
    [value].flat().some((one) => (typeof one === 'string' ? `'${one}'` : String(one)) === first),
  );
  return holders.length === 1 ? holders[0] : undefined;
}

/** A search that finds nothing is no mistake. Typed text may also arrive through a Store or the address. */
function mayBeTyped({ step, note, source }: EmptyingComparison, inputs: RunInput[]): boolean {
  const isLiteral = step.value.kind === 'mask' && note.expression === note.value;
  if (step.isAtImport || isLiteral || source?.isChoice) return false;
  if (note.reason === 'type' && (note.valueKind === 'number' || isNumberAsText(note))) return false;
  return inputs.some(
    ({ isChoice, value }) => !isChoice && value !== null && ['string', 'object'].includes(typeof value),
  );
}

export function emptyingComparison(steps: Step[], inputs: RunInput[]): EmptyingComparison | undefined {
  for (const [index, step] of steps.entries()) {
    const note = step.neverMatches;
    const filter = note && emptiedBy(step, steps.slice(index + 1));
    if (!note || !filter) continue;
    const found = { step, note, filter, source: step.isAtImport ? undefined : sourceOf(note, inputs) };
    // A statement of several lines has its variable on the first line, before the comparison.
    const isHandled = isCheckedByIf(
      steps.filter((one, at) => holdsNothing(one) && (at >= index || one.rowsBefore)),
      steps,
    );
    if (!isHandled && !mayBeTyped(found, inputs)) return found;
  }
  return undefined;
}
