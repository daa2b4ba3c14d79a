import { asRecord } from '../../../../utils/json';
import { select } from '../../diagnosis/components/selectors';
import { literal } from '../../diagnosis/components/values';
import { firstRow, type Need, type Props } from './need';

const TABLE = ['dash_table.DataTable'];
const columnOf = (props: Props, id: unknown) =>
  select(props, 'columns.*')
    .map(({ value }) => asRecord(value))
    .find((column) => column.id === id);

export const TABLE_NEEDS: Need[] = [
  {
    kinds: TABLE,
    at: 'columns.*.format',
    unmet: ({ value, holder }) =>
      asRecord(value).specifier !== undefined &&
      asRecord(holder).type !== 'numeric' &&
      !!(asRecord(value).specifier || Object.keys(asRecord(asRecord(value).locale)).length) && {
        cause: `ignores the \`format\` of its column ${literal(asRecord(holder).id)}, because only numeric columns are formatted.`,
        fix: 'Add `"type": "numeric"` to that column.',
      },
  },
  {
    kinds: TABLE,
    at: 'columns.*.format.specifier',
    reads: ['data'],
    unmet({ value, path }, props) {
      const { id, type } = asRecord(Reflect.get(Object(props.columns), path[1] ?? 0));
      const cell = firstRow(props.data)[String(id)];
      const isNumberAsText = typeof cell === 'string' && /^-?\d+(\.\d+)?$/.test(cell);
      return (
        !!value &&
        type === 'numeric' &&
        isNumberAsText && {
          cause: `does not format its column ${literal(id)}, because the cells hold text, such as ${literal(cell)}, and not numbers.`,
          fix: `Convert them first: \`df["${id}"] = pd.to_numeric(df["${id}"])\`.`,
        }
      );
    },
  },
  {
    kinds: TABLE,
    at: 'dropdown.#',
    reads: ['columns', 'editable'],
    unmet({ value: id }, props) {
      const column = columnOf(props, id);
      const lacking = [
        column?.presentation !== 'dropdown' && '`"presentation": "dropdown"`',
        !(column?.editable ?? props.editable) && '`"editable": True`',
      ].filter(Boolean);
      return (
        column &&
        lacking.length > 0 && {
          cause: `shows no dropdown in its column ${literal(id)}, although \`dropdown\` has options for it.`,
          fix: `Add ${lacking.join(' and ')} to that column.`,
        }
      );
    },
  },
  ...['sort_action', 'filter_action', 'page_action'].map(
    (at): Need => ({
      kinds: TABLE,
      at,
      reads: ['data'],
      needsCallback: true,
      unmet: ({ value }) =>
        value === 'custom' && {
          cause: `has \`${at}="custom"\`, so a callback must do that work, but no callback writes its \`data\`.`,
          fix: `Write \`${at}="native"\`, so that the table does the work itself.`,
        },
    }),
  ),
  {
    kinds: TABLE,
    at: 'data',
    reads: ['columns'],
    unmet({ value }, props) {
      const [id] =
        Object.entries(firstRow(value)).find(
          ([, cell]) => typeof cell === 'string' && /<br\s*\/?>|^<(a|b|img) .*>$/.test(cell),
        ) ?? [];
      const column = columnOf(props, id);
      return (
        column &&
        !column.presentation && {
          cause: `shows the HTML in its column ${literal(id)} as plain text, because a cell does not interpret HTML by default.`,
          fix: 'Add `"presentation": "markdown"` to that column, and `markdown_options={"html": True}` to the table.',
        }
      );
    },
  },
];
