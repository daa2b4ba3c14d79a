import { expect, test } from 'vitest';
import { settingsFor } from './settings';

const tab = (props: object) => ({ namespace: 'dash_core_components', type: 'Tab', props });

test.each([
  ['dcc.Dropdown', { options: ['a', { value: 2 }, { value: 3, disabled: true }] }, [null, 'a', 2]],
  ['dcc.Dropdown', { options: { a: 'A' }, clearable: false }, ['a']],
  ['dcc.Dropdown', { options: ['a'], multi: true }, [[], ['a']]],
  ['dcc.Dropdown', { options: ['a'], disabled: true }, []],
  ['dcc.RadioItems', { options: ['a'] }, ['a']],
  ['dcc.Checklist', { options: ['a'] }, [[], ['a']]],
  ['dbc.Select', { options: [{ value: 1 }] }, ['1']],
  ['dmc.Select', { data: [{ group: 'g', items: ['a'] }], allowDeselect: false }, ['a']],
  ['dcc.Tabs', { children: [tab({ value: 'a' }), tab({}), tab({ value: 'c', disabled: true })] }, ['a', 'tab-2']],
  ['dcc.Input', { type: 'number' }, [null]],
  ['dcc.Input', {}, ['']],
  ['dcc.Slider', { min: 0, max: 10, step: 3 }, [0, 9]],
  ['dcc.Slider', { min: 0, max: 10, step: null, marks: { 2: '', 7: '' } }, [2, 7]],
  ['dcc.DatePickerSingle', {}, []],
  ['html.Div', {}, []],
])('a %s with %j can be given %j', (kind, props, values) => {
  expect(settingsFor(kind, props).map((setting) => Object.values(setting.props)[0])).toEqual(values);
});
