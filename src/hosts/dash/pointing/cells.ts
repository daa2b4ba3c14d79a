/** Reads the data behind the cell of a DataTable or an AG Grid that the user has pointed at. */
import { describeFields } from '../../../inspection/chartPoints';
import type { LayoutNode } from '../../../model/layout';
import type { Finding } from '../../../model/pointing';
import { secrecyOf } from '../../../secrets/secretNames';
import { MASK } from '../../../secrets/secrets';
import { asList, asRecord, isRecord } from '../../../utils/json';
import { valueAt } from '../renderer/layoutTree';

const MOST_FIELDS = 8;

interface Cell {
  column: string;
  row: unknown;
}

function cellOfDataTable({ props }: LayoutNode, element: Element): Cell | undefined {
  const { dashColumn, dashRow } = element.closest<HTMLElement>('td[data-dash-row]')?.dataset ?? {};
  // These are the rows as they are shown, after sorting, filtering and paging.
  return dashColumn ? { column: dashColumn, row: valueAt(props.derived_viewport_data, [Number(dashRow)]) } : undefined;
}

function cellOfGrid({ props }: LayoutNode, element: Element): Cell | undefined {
  const [column, rowId] = ['col-id', 'row-id'].map((name) => element.closest(`[${name}]`)?.getAttribute(name));
  if (!column || !rowId) return undefined;
  // Without `getRowId`, a row's id is its position in `rowData`.
  if (props.id === undefined)
    return props.getRowId ? undefined : { column, row: asList(props.rowData, asRecord)[Number(rowId)] };
  return { column, row: Reflect.get(window, 'dash_ag_grid')?.getApi?.(props.id)?.getRowNode(rowId)?.data };
}

export function cellFindings(node: LayoutNode, element: Element): Finding[] {
  const cell =
    node.type === 'AgGrid'
      ? cellOfGrid(node, element)
      : node.type === 'DataTable'
        ? cellOfDataTable(node, element)
        : undefined;
  if (!cell || !isRecord(cell.row)) return [];
  const fields = Object.entries(cell.row).map(([name, value]) => [name, secrecyOf(name) ? MASK : value] as const);
  const own = fields.find(([name]) => name === cell.column);
  const others = Object.fromEntries(fields.filter((field) => field !== own).slice(0, MOST_FIELDS));
  const value = own
    ? `This cell holds ${describeFields(Object.fromEntries([own]))}`
    : `This cell's row has no field \`${cell.column}\``;
  return [
    {
      topic: 'data',
      weight: 'clue',
      text: `${value}.${fields.length > Number(!!own) ? ` Its row has ${describeFields(others)}.` : ''}`,
    },
  ];
}
