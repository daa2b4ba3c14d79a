import type { Inspector, Offer } from '../../../model/capabilities';
import type { LayoutNode, LayoutSource } from '../../../model/layout';
import { callbackNameOf } from '../callbacks/callbackList';
import type { PointingContext } from '../pointing/context';
import { componentsById, isComponent, scriptNamespaces, valueAtPath } from '../renderer/layoutTree';
import { lineageAt } from '../renderer/lineage';
import { elementsAt, pathAtElement } from '../renderer/mountedComponents';
import { isBusy, lastChangedAt, rootOf } from '../renderer/queries';
import type { DashComponent } from '../renderer/state';
import { editProp } from './editProp';
import { followLayout, pathOfNode } from './layoutNodes';

const CHANGERS = {
  component: 'the component itself, or the user',
  script: '`set_props` in a script',
  devbar: 'you, in the Layout panel',
};

export function layoutHost(context: PointingContext): Offer {
  const { link, callbacks, server } = context;
  const componentOf = (node: LayoutNode) => valueAtPath(link.state.get(), pathOfNode(node));
  const lineageOf = (node: LayoutNode) => lineageAt(link.state.get(), pathOfNode(node), link.changes);
  async function docsOf({ namespace, type }: DashComponent) {
    const { answer } = await server.ask('GET props', { namespace, type });
    return answer ? new Map(Object.entries(answer)) : undefined;
  }

  const inspector: Inspector = {
    app: link.prefix,
    async docsOf(node) {
      const component = componentOf(node);
      return isComponent(component) ? docsOf(component) : undefined;
    },
    placeOf: async (node) => (await server.locate(lineageOf(node).steps))[0],
    lastChange(node, prop) {
      const change = link.changes.get(`${node.id ?? node.key}.${prop}`);
      // A change made before a callback rebuilt the component belongs to the earlier component.
      if (change && change.order > (lineageOf(node).supplier?.order ?? 0)) {
        return {
          by: change.callback ? callbackNameOf(context, change.callback) : CHANGERS[change.how ?? 'component'],
          time: change.time,
        };
      }
      const isLatest = lastChangedAt(link.state.get(), pathOfNode(node)).includes(prop);
      return !node.id && isLatest ? { by: CHANGERS.component } : undefined;
    },
    elementsOf: (node) => elementsAt(pathOfNode(node)),
    keyAt: (element) => JSON.stringify(pathAtElement(element)),
    plainData: (node) => (node ? componentOf(node) : rootOf(link.state.get()).value),
    async editorTypes() {
      const { writeEditorTypes } = await import('./editorTypes');
      const { byId, kinds } = componentsById(link.state.get());
      const described = await Promise.all(kinds.map(async (kind) => ({ ...kind, docs: await docsOf(kind) })));
      const named = callbacks.get().flatMap(({ inputs, state = [], outputs }) => [...inputs, ...state, ...outputs]);
      return writeEditorTypes({
        kinds: described,
        components: [...byId.values()],
        otherIds: named.map(({ id }) => id).filter((id) => !byId.has(id) && !id.startsWith('{')),
        namespaces: Object.keys(scriptNamespaces()),
      });
    },
  };

  const { current, ...nodes } = followLayout(link.state);
  const layout: LayoutSource = {
    ...nodes,
    keysArePositions: true,
    loadSnapshotAccess: async () => (await import('./snapshotAccess')).dashSnapshotAccess(link, callbacks),
  };

  return {
    inspector,
    layout,
    pointing: { load: async () => (await import('../pointing/elementSource')).dashElementSource(context, current) },
    activity: { isBusy: () => isBusy(link.state.get()) },
    editing: { setProp: (node, prop, value) => editProp(link, callbacks.get(), node, prop, value) },
  };
}
