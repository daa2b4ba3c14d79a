import { asRecord, isRecord } from '../../../../utils/json';
import { MAX_MEMBERS } from '../../diagnosis/components/selectors';
import { literal } from '../../diagnosis/components/values';
import { firstRow, type Need, type Props } from './need';

const GRID = ['dag.AgGrid'];
const gridOptions = (props: Props) => asRecord(props.dashGridOptions);

export const GRID_NEEDS: Need[] = [
  {
    kinds: GRID,
    at: 'rowData',
    reads: ['columnDefs', 'dashGridOptions'],
    unmet: ({ value }, props) =>
      Object.keys(firstRow(value)).length > 0 &&
      !props.columnDefs &&
      !gridOptions(props).columnDefs &&
      !gridOptions(props).treeData && {
        cause: 'has rows but no `columnDefs`. It shows only the columns that are listed in `columnDefs`.',
        fix: 'Add `columnDefs=[{"field": name} for name in df.columns]`.',
      },
  },
  {
    kinds: GRID,
    at: 'columnDefs.**.field',
    reads: ['dashGridOptions'],
    unmet: ({ value, holder }, props) =>
      String(value).includes('.') &&
      String(value) in firstRow(props.rowData) &&
      !gridOptions(props).suppressFieldDotNotation &&
      !asRecord(holder).valueGetter && {
        cause: `treats the field ${literal(value)} as a path into a nested dict, because it contains a dot, so that column is blank.`,
        fix: 'Add `dashGridOptions={"suppressFieldDotNotation": True}`.',
      },
  },
  {
    kinds: GRID,
    at: 'getRowId',
    unmet({ value }, props) {
      const key = /^params\.data(?:\.(\w+)|\[['"](.*)['"]\])$/.exec(String(value))?.slice(1).find(Boolean);
      const keys = Object.keys(firstRow(props.rowData));
      const meant = keys.find((one) => one.toLowerCase() === key?.toLowerCase()) ?? keys[0];
      return (
        !!key &&
        keys.length > 0 &&
        !keys.includes(key) &&
        !gridOptions(props).treeData && {
          cause: `identifies its rows by \`${value}\`, but the rows have no key ${literal(key)}. So all rows get the same id, and an update loses rows.`,
          fix: `Use a key that has a different value in every row, as in \`getRowId="params.data['${meant}']"\`, or remove \`getRowId\`.`,
        }
      );
    },
  },
  {
    kinds: GRID,
    at: 'columnDefs.*',
    unmet: ({ value }) =>
      isRecord(value) &&
      'name' in value &&
      'id' in value &&
      !('field' in value) &&
      !value.valueGetter && {
        cause:
          'has columns with `name` and `id`, which are the keys for a `DataTable`. AG Grid does not know these keys, so the columns are blank.',
        fix: 'Replace `id` with `field`, and `name` with `headerName`.',
      },
  },
  {
    kinds: GRID,
    at: 'columnDefs.**.field',
    unmet({ value, holder }, props) {
      const column = { ...asRecord(props.defaultColDef), ...asRecord(holder) };
      const hasStatedType = ['cellDataType', 'valueGetter', 'valueFormatter', 'cellRenderer', 'type'].some(
        (key) => key in column,
      );
      if (hasStatedType || typeof firstRow(props.rowData)[String(value)] !== 'number') return undefined;
      const cells = (props.rowData as unknown[]).slice(0, MAX_MEMBERS).map((row) => asRecord(row)[String(value)]);
      const text = cells.find((cell) => typeof cell === 'string' && cell);
      return (
        !!text && {
          cause: `shows "Invalid Number" for ${literal(text)} in the column ${literal(value)}, because it takes a column's type from the first row.`,
          fix: 'Add `"cellDataType": False` to that column, or use `None` for a missing number.',
        }
      );
    },
  },
  ...['columnDefs.**.cellStyle', 'defaultColDef.cellStyle', 'getRowStyle'].map(
    (at): Need => ({
      kinds: GRID,
      at,
      unmet({ value }) {
        const unexpected = Object.keys(asRecord(value)).find((key) => !/^(styleConditions|defaultStyle)$/.test(key));
        return (
          !!asRecord(value).styleConditions &&
          !!unexpected && {
            cause: `ignores \`${unexpected}\` in a style that has \`styleConditions\`.`,
            fix: 'Move it into `"defaultStyle": {…}`, and into the style of each condition that should have it too.',
          }
        );
      },
    }),
  ),
  {
    kinds: GRID,
    at: 'className',
    reads: ['dashGridOptions'],
    unmet({ value }, props) {
      const name = /ag-theme-(\w+)-dark/.exec(String(value))?.[1];
      // Only a grid from version 33 on draws this class.
      const isThemedByOption =
        !!name &&
        document.querySelector('[class*="ag-theme-params"]') &&
        !document.querySelector('link[href*="ag-theme"]');
      return (
        !!isThemedByOption &&
        !gridOptions(props).theme && {
          cause: `is not dark, because since version 33 the class \`ag-theme-${name}-dark\` alone no longer chooses a theme.`,
          fix: `Add \`dashGridOptions={"theme": "legacy"}\`, and \`dag.themes.BASE\` and \`dag.themes.${name?.toUpperCase()}\` to \`external_stylesheets\`.`,
        }
      );
    },
  },
];
