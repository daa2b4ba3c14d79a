import type { PropDoc } from '../protocol/app';
import { writeEditorTypes } from '../src/hosts/dash/layout/editorTypes';
import type { Inspector } from '../src/model/capabilities';
import { saveSnapshot } from '../src/panels/layout/snapshotStore';
import { addDiagnostic } from '../src/store/session';
import { createSignal } from '../src/utils/signal';
import { barStory, disconnect } from './barStory';
import { callbacks, layout, node, times, warning } from './samples';

export default { title: 'Layout' };

const panel = 'layout';
const DOCS: Record<string, PropDoc> = {
  options: { type: { kind: 'array', of: { kind: 'any' } }, required: true, description: 'The choices to offer.' },
  value: { type: { kind: 'string' }, required: false, description: 'The chosen one of `options`.' },
  clearable: {
    type: { kind: 'boolean' },
    required: false,
    default: 'True',
    description: 'Whether the choice can be undone.',
  },
};
const inspector: Inspector = {
  app: '/stories/',
  docsOf: async () => new Map(Object.entries(DOCS)),
  placeOf: async () => ({ label: 'this Dropdown is built here', place: { file: 'app.py', line: 9 } }),
  lastChange: (_, prop) => (prop === 'value' ? { by: '`choose_tank`', time: Date.now() } : undefined),
  elementsOf: () => [],
  keyAt: () => undefined,
  plainData: (chosen) => chosen ?? layout,
  editorTypes: async () =>
    writeEditorTypes({
      kinds: [{ namespace: 'dcc', type: 'Dropdown', docs: new Map(Object.entries(DOCS)) }],
      components: [],
      otherIds: ['tank'],
      namespaces: [],
    }),
};
const host = {
  inspector,
  layout: createSignal(layout),
  callbacks: createSignal(callbacks),
  editing: { setProp: () => 'Changed.' },
};
const huge = [
  node(
    'list',
    'Ul',
    { data: times(100_000, Number) },
    times(20_000, (index) => node(`item-${index}`, 'Li', {})),
  ),
];

export const Empty = barStory({ panel, host: { layout: createSignal([]) } });
export const Typical = barStory({ panel, host, clicks: [/^Dropdown/] });
export const Editing = barStory({ panel, host, clicks: [/^Dropdown/, 'Edit value'] });
export const Huge = barStory({ panel, host: { layout: createSignal(huge) } });
export const Disconnected = barStory({ panel, host, fill: disconnect });
export const WithoutDocs = barStory({ panel, host: { ...host, inspector: undefined }, clicks: [/^Dropdown/] });
export const Edited = barStory({ panel, host, clicks: [/^Dropdown/, 'Edit value', 'Apply'] });
export const Refused = barStory({
  panel,
  host: {
    ...host,
    editing: {
      setProp() {
        throw new Error('`value` takes text.');
      },
    },
  },
  clicks: [/^Dropdown/, 'Edit value', 'Apply'],
});
export const Picking = barStory({ panel, host, clicks: ['Pick an element in the page'] });
export const Crashed = barStory({
  panel,
  host: { ...host, redBoxes: new Map([['tank', document.body]]) },
  fill(session) {
    addDiagnostic(session, { ...warning, severity: 'error', component: { type: 'Dropdown', key: 'tank' } });
  },
  clicks: [/^Dropdown/],
});
export const NoSnapshots = barStory({ panel, host: { layout: host.layout }, clicks: ['Snapshots'] });
export const Snapshots = barStory({
  panel,
  host,
  fill: () =>
    saveSnapshot({
      version: 1,
      app: inspector.app,
      name: 'South tank',
      savedAt: Date.now(),
      values: { tank: { value: '"South"' }, alert: { hidden: 'true' } },
    }),
  clicks: ['Snapshots', /^South tank/],
});
export const EditorTypes = barStory({ panel, host, clicks: ['Editor types'] });
