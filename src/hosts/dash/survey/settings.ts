/** The values that a user can give each kind of control. A value that no user can reach would cause a false alarm. */
import { asNumber, asRecord } from '../../../utils/json';
import { CHOICES } from '../diagnosis/components/choices';
import { isPlain, propOf, select } from '../diagnosis/components/selectors';

type Props = Record<string, unknown>;

/** Props that change together. The first one names the setting. */
export interface Setting {
  props: Props;
  isClearing?: boolean;
}

const cleared = (props: Props): Setting[] => [{ props, isClearing: true }];
const each = (prop: string, values: unknown[]): Setting[] => values.map((value) => ({ props: { [prop]: value } }));

export const HIDES_PARTS = /^(dcc|dbc|dmc)\.(Tabs|Accordion)$/;
const TAKES_SEVERAL = /Checklist|MultiSelect/;

function canBeCleared(kind: string, props: Props): boolean {
  if (kind === 'dcc.Dropdown') return props.clearable !== false;
  if (kind === 'dmc.Select') return props.allowDeselect !== false || props.clearable === true;
  return TAKES_SEVERAL.test(kind) || props.deselectable === true;
}

function choicesOf(kind: string, props: Props): Setting[] {
  const choices = CHOICES.find(({ kinds }) => kinds.includes(kind));
  if (!choices) return [];
  const prop = propOf(choices.from);
  const offered = select(props, ...choices.to).filter((one) => isPlain(one) && asRecord(one.holder).disabled !== true);
  const names = [...new Set([...offered.map(({ value }) => value), ...(choices.implied?.(props) ?? [])])];
  const takesSeveral = TAKES_SEVERAL.test(kind) || props.multi || props.multiple || props.always_open;
  // A native select gives each value as text.
  const values = names.map((name) => (takesSeveral ? [name] : kind === 'dbc.Select' ? String(name) : name));
  return [...(canBeCleared(kind, props) ? cleared({ [prop]: takesSeveral ? [] : null }) : []), ...each(prop, values)];
}

function endsOf({ min, max, marks, step }: Props): number[] {
  const marked = Object.keys(asRecord(marks)).map(Number).filter(Number.isFinite);
  // Without a step, the handle stops only at the marks.
  if (step === null && marked.length) return [Math.min(...marked), Math.max(...marked)];
  const [low, high, stride] = [min, max, step].map(asNumber);
  if (low === undefined || high === undefined) return [];
  const lastStop = stride ? low + Math.floor((high - low) / stride + 1e-9) * stride : high;
  return [low, Math.abs(lastStop - high) < 1e-9 ? high : lastStop];
}

function rangesOf(props: Props): Setting[] {
  const [low, high] = endsOf(props);
  const hasTwoHandles = Array.isArray(props.value) && props.value.length === 2;
  if (high === undefined || !hasTwoHandles) return [];
  return each('value', [[low, high]]);
}

function textOf({ type }: Props): Setting[] {
  if (type === 'range' || type === 'hidden') return [];
  return cleared({ value: type === 'number' ? null : '' });
}

const OTHERS: [kinds: RegExp, settings: (props: Props) => Setting[]][] = [
  [/^(dcc|dbc)\.(Input|Textarea)$|^dmc\.(TextInput|Textarea|NumberInput|Autocomplete)$/, textOf],
  [/^(dcc|dmc|dash_daq)\.Slider$/, (props) => each('value', endsOf(props))],
  [/^(dcc|dmc)\.RangeSlider$/, rangesOf],
  [/^dbc\.(Checkbox|Switch)$|^dash_daq\.ToggleSwitch$/, () => each('value', [true, false])],
  [/^dmc\.(Checkbox|Switch|Chip)$/, () => each('checked', [true, false])],
  [/^dash_daq\.BooleanSwitch$/, () => each('on', [true, false])],
  [/^dcc\.DatePickerSingle$/, ({ clearable }) => (clearable ? cleared({ date: null }) : [])],
  [/^dcc\.DatePickerRange$/, ({ clearable }) => (clearable ? cleared({ start_date: null, end_date: null }) : [])],
  [/^dmc\.(DateInput|DateTimePicker)$/, ({ clearable }) => (clearable ? cleared({ value: null }) : [])],
];

/** `kind` is as in Python: `dcc.Dropdown`. */
export function settingsFor(kind: string, props: Props): Setting[] {
  if (props.disabled === true || props.readOnly || props.readonly) return [];
  return OTHERS.find(([kinds]) => kinds.test(kind))?.[1](props) ?? choicesOf(kind, props);
}

/** Returns the props that undo any setting. A control that starts empty can be reset only if it can be cleared. */
export function resetProps(kind: string, props: Props, [first]: Setting[]): Props | undefined {
  const own = Object.keys(first?.props ?? {}).map((prop) => [prop, props[prop]]);
  if (own.length && own.every(([, value]) => value !== undefined && value !== null)) return Object.fromEntries(own);
  return first?.isClearing || HIDES_PARTS.test(kind) ? first?.props : undefined;
}
