import { select } from '../../diagnosis/components/selectors';
import { literal } from '../../diagnosis/components/values';
import type { Need } from './need';

const DATE_TOKENS: Record<string, string> = {
  Y: 'YYYY',
  y: 'YY',
  m: 'MM',
  d: 'DD',
  b: 'MMM',
  B: 'MMMM',
  H: 'HH',
  M: 'mm',
  S: 'ss',
};

export const CONTROL_NEEDS: Need[] = [
  ...['Header', 'Navbar', 'Aside', 'Footer'].map(
    (part): Need => ({
      kinds: ['dmc.AppShell'],
      at: `children.*.AppShell${part}`,
      reads: [part.toLowerCase()],
      unmet: (_, props) =>
        !props[part.toLowerCase()] && {
          cause: `does not know the size of its \`AppShell${part}\`, so it leaves no room for it, and that part covers the page.`,
          fix: `Give the \`AppShell\` \`${part.toLowerCase()}=${/er$/.test(part) ? '{"height": 60}' : '{"width": 250, "breakpoint": "sm"}'}\`.`,
        },
    }),
  ),
  ...[
    'figure.layout.title.text',
    'figure.layout.xaxis.title.text',
    'figure.layout.yaxis.title.text',
    'figure.data.*.name',
    'children',
  ].map(
    (at): Need => ({
      kinds: [at === 'children' ? 'dcc.Markdown' : 'dcc.Graph'],
      at,
      reads: ['mathjax'],
      unmet({ value }, { mathjax }) {
        const formula =
          typeof value === 'string' &&
          !value.includes('`') &&
          /\$[^$\n]{0,80}\\[a-zA-Z]{2,}[^$\n]{0,80}\$/.exec(value.slice(0, 20_000));
        return (
          !!formula &&
          !mathjax && { cause: `shows the LaTeX \`${formula[0]}\` as plain text.`, fix: 'Add `mathjax=True`.' }
        );
      },
    }),
  ),
  {
    kinds: ['dcc.Dropdown'],
    at: 'options.*.value',
    unmet: ({ value }) =>
      typeof value === 'object' && {
        cause: `has an option whose value is ${literal(value)}, but a value must be a string or a number.`,
        fix: 'Give each option a plain name as its value, and use that name in the callback to find the rest of the data.',
      },
  },
  {
    kinds: ['dmc.DatePickerInput', 'dmc.DatePicker', 'dmc.MonthPickerInput', 'dmc.YearPickerInput'],
    at: 'value',
    reads: ['type'],
    unmet: ({ value }, { type }) =>
      typeof value === 'string' &&
      !!value &&
      /^(range|multiple)$/.test(String(type)) && {
        cause: `has \`type="${type}"\`, so its value must be a list of dates, not a single date.`,
        fix: type === 'range' ? 'Write `value=[start, end]`.' : 'Put square brackets around the date.',
      },
  },
  {
    kinds: ['dcc.Slider', 'dcc.RangeSlider'],
    at: 'value.*',
    reads: ['min', 'max', 'value'],
    unmet: ({ value }, { min, max }) =>
      typeof min === 'number' &&
      typeof max === 'number' &&
      typeof value === 'number' &&
      (value < min || value > max) && {
        cause: `has the value ${literal(value)}, which is outside its range from ${literal(min)} to ${literal(max)}. Callbacks get a value that it cannot show.`,
        fix: 'Give it a value within the range, or widen `min` and `max`.',
      },
  },
  {
    kinds: ['dcc.Input', 'dbc.Input'],
    at: 'step',
    reads: ['min', 'step', 'value'],
    unmet({ value: step }, { type, min, value }) {
      const steps = (Number(value) - Number(min)) / Number(step);
      return (
        type === 'number' &&
        typeof value === 'number' &&
        typeof min === 'number' &&
        Math.abs(steps - Math.round(steps)) > 1e-6 && {
          cause: `allows only ${literal(min)} plus multiples of ${literal(step)}, but its value ${literal(value)} is not such a number. Callbacks get \`None\` for a number that is not allowed.`,
          fix: 'Write `step="any"`, or choose a `min` that is a multiple of the step.',
        }
      );
    },
  },
  ...['display_format', 'month_format', 'valueFormat'].map(
    (at): Need => ({
      kinds: [
        'dcc.DatePickerSingle',
        'dcc.DatePickerRange',
        'dmc.DatePickerInput',
        'dmc.DateInput',
        'dmc.DateTimePicker',
      ],
      at,
      unmet: ({ value }) =>
        /%[YymdbB]/.test(String(value)) && {
          cause: `has \`${at}\` with the codes of Python's \`strftime\`. The browser does not know these codes, so dates are shown incorrectly.`,
          fix: `Write ${literal(String(value).replace(/%(\w)/g, (code, letter) => DATE_TOKENS[letter] ?? code))}.`,
        },
    }),
  ),
  {
    kinds: ['dcc.Dropdown'],
    at: 'value',
    reads: ['multi', 'value'],
    unmet: ({ value }, { multi, options }) =>
      Array.isArray(value) &&
      value.length > 1 &&
      !select({ options }, 'options.*.value').some((option) => Array.isArray(option.value)) &&
      !multi && {
        cause: `is given ${value.length} values, but takes only one.`,
        fix: 'Add `multi=True`, or give it a single value.',
      },
  },
  {
    kinds: [
      'dcc.Dropdown',
      'dcc.Input',
      'dcc.RadioItems',
      'dcc.Checklist',
      'dcc.Slider',
      'dcc.RangeSlider',
      'dcc.Tabs',
      'dcc.Textarea',
      'dbc.Input',
      'dbc.Select',
      'dash_table.DataTable',
    ],
    at: 'persistence',
    unmet: ({ value }, { id }) =>
      !!value &&
      !id && {
        cause: 'has `persistence` but no id. Dash stores the value under the id, so nothing is stored.',
        fix: 'Give it an `id`.',
      },
  },
];
