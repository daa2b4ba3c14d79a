import { codeList } from '../../../../diagnostics/words';
import type { DashRule } from '../../diagnosis/dashRule';
import { usingDash } from '../../diagnosis/python/imports';
import { explainMisreading, type Misreading, type Traced } from '../../diagnosis/python/operands';

const POINTS = /^(clickData|hoverData|selectedData)$/;

/** The key that the failing step looked for in vain. */
function keyLacking({ operand: { value, use } }: Traced): string | undefined {
  const key = use.kind === 'indexed' && use.key?.type === 'str' ? use.key.text.slice(1, -1) : undefined;
  return key && value?.keys && !value.keys.includes(key) ? key : undefined;
}

const MISREADINGS: Misreading[] = [
  {
    error: /^KeyError/,
    prop: POINTS,
    explain(traced) {
      const [key, { code, value }] = [keyLacking(traced), traced.operand];
      const keys = value?.keys ?? [];
      if (!key) return undefined;
      if (keys.includes('points')) {
        return /^(range|lassoPoints)$/.test(key)
          ? {
              cause: `\`${code}\` has \`range\` only after a box, and \`lassoPoints\` only after a lasso.`,
              fix: `Test \`if "${key}" in ${code}\` first.`,
            }
          : {
              cause: `\`${code}\` is not one point. Its points are in a list under \`points\`.`,
              fix: `Write \`${code}["points"][0]["${key}"]\`.`,
            };
      }
      const fixes: Record<string, string> = {
        customdata:
          'Give the figure that data, as in `px.scatter(…, custom_data=["name"])`, and read `["customdata"][0]`.',
        hovertext: 'Give the figure `hover_name=…`.',
        text: 'Give the figure `text=…`, or read one of the keys that the point has.',
      };
      return {
        cause: `The point has no \`${key}\`. A point brings only what its trace was drawn with, and not its row: ${codeList(keys)}.`,
        fix:
          fixes[key] ??
          `Read one of those. For another column, give the figure \`custom_data=["${key}"]\` and read \`["customdata"][0]\`.`,
      };
    },
  },
  {
    error: /^IndexError/,
    prop: POINTS,
    value: /^\[\]$/,
    explain: ({ operand: { code } }) => ({
      cause: `\`${code}\` is empty, because the selection holds no point.`,
      fix: usingDash(`Start with \`if not ${code}: return dash.no_update\`.`),
    }),
  },
  {
    error: /^KeyError/,
    prop: /^relayoutData$/,
    explain(traced) {
      const [key, { code, value }] = [keyLacking(traced), traced.operand];
      return (
        !!key && {
          cause: `\`${code}\` holds only what has just changed, this time ${codeList(value?.keys ?? [])}. A graph also reports its first sizing, and a reset.`,
          fix: usingDash(`Start with \`if not ${code} or "${key}" not in ${code}: return dash.no_update\`.`),
        }
      );
    },
  },
  {
    error: /^KeyError/,
    prop: /^(active_cell|selected_cells|cellClicked|cellDoubleClicked)$/,
    explain(traced) {
      const [key, { code, value }] = [keyLacking(traced), traced.operand];
      const fix =
        key === 'row_id'
          ? 'Give each row of the table a key `"id"`.'
          : `Look the row up in the table's data, as a State, by \`${code}["${value?.keys?.includes('row') ? 'row' : 'rowIndex'}"]\`.`;
      return (
        !!key && {
          cause: `\`${code}\` has no \`${key}\`. It only says where the cell is: ${codeList(value?.keys ?? [])}.`,
          fix,
        }
      );
    },
  },
  {
    error: /^TypeError: list indices must be|^AttributeError: 'list' object has no attribute 'get'/,
    prop: /^(cellValueChanged|selectedRows|selected_cells|clickData|hoverData|selectedData)$/,
    value: /^\[\{/,
    explain: ({ operand: { code, use }, argument }) =>
      use.isFailing && {
        cause: `\`${code}\` is a list of dicts, also when there is only one, because that is what \`${argument.source}\` holds.`,
        fix: `Write \`${code}[0]\` for the first, or go through them with \`for\`.`,
      },
  },
];

export default {
  id: 'event-data',
  title: 'A click, a selection or a zoom that does not bring what the code reads',
  overrides: ['argument-type', 'missing-key'],
  explain: (given) => explainMisreading(MISREADINGS, given),
} satisfies DashRule;
