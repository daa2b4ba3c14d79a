import { asRecord } from '../../../../utils/json';
import type { Reference } from './references';
import { select } from './selectors';

const OPTIONS = { to: ['options.*', 'options.*.value', 'options.#'], label: { at: 'options.*.label', name: 'value' } };

/** Children without a name of their own are numbered. */
const numbered = (prefix: string, first: number, key: string) => (props: Record<string, unknown>) =>
  select(props, 'children.*').flatMap(({ value }, index) =>
    asRecord(asRecord(value).props)[key] ? [] : `${prefix}-${index + first}`,
  );

export const CHOICES: Reference[] = [
  { kinds: ['dcc.Dropdown', 'dcc.RadioItems', 'dcc.Checklist', 'dbc.Checklist'], from: 'value.*', ...OPTIONS },
  { kinds: ['dbc.Select', 'dbc.RadioItems'], from: 'value.*', ...OPTIONS, ignoresType: true },
  {
    kinds: ['dmc.Select', 'dmc.MultiSelect', 'dmc.SegmentedControl'],
    from: 'value.*',
    to: ['data.*', 'data.*.value', 'data.*.items.*', 'data.*.items.*.value'],
    label: { at: 'data.*.label', name: 'value' },
  },
  {
    kinds: ['dcc.Tabs'],
    from: 'value',
    to: ['children.*.props.value'],
    label: { at: 'children.*.props.label', name: 'value' },
    implied: numbered('tab', 1, 'value'),
  },
  {
    kinds: ['dbc.Tabs'],
    from: 'active_tab',
    to: ['children.*.props.tab_id'],
    label: { at: 'children.*.props.label', name: 'tab_id' },
    implied: numbered('tab', 0, 'tab_id'),
  },
  {
    kinds: ['dbc.Accordion'],
    from: 'active_item.*',
    to: ['children.*.props.item_id'],
    implied: numbered('item', 0, 'item_id'),
  },
  { kinds: ['dmc.Tabs'], from: 'value', to: ['children.**.TabsTab.value', 'children.**.TabsPanel.value'] },
  { kinds: ['dmc.Accordion'], from: 'value.*', to: ['children.**.AccordionItem.value'] },
  { kinds: ['dmc.RadioGroup'], from: 'value', to: ['children.**.Radio.value', 'children.**.RadioCard.value'] },
];
