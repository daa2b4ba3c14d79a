import type { GridPage, ListedTable } from '../protocol/data';
import type { Capabilities } from '../src/model/capabilities';
import { barStory } from './barStory';

export default { title: 'Data' };

const TABLE: ListedTable = {
  id: 'sales',
  name: 'sales',
  type: 'pandas DataFrame',
  scope: 'module-main',
  rowCount: 1,
  columnCount: 1,
  places: [{ file: 'app.py', line: 4 }],
};
const PAGE: GridPage = {
  columns: [{ name: 'shop', type: 'str', isIndex: false, isMasked: false }],
  rows: [{ position: 0, cells: ['Quay'], missing: [] }],
  firstRow: 0,
  firstColumn: 0,
  matchCount: 1,
  rowCount: 1,
  columnCount: 1,
};

function dataStory(tables: ListedTable[], clicks?: string[]) {
  const answers: Record<string, unknown> = {
    'GET data/tables': tables,
    'POST data/rows': PAGE,
    'POST data/profiles': [],
  };
  const call = (async (route: string) => answers[route]) as Capabilities['data']['call'];
  return barStory({ panel: 'data', host: { data: { call, isStore: () => false } }, clicks });
}

export const Empty = dataStory([]);
export const Sorted = dataStory([TABLE], ['shop']);
