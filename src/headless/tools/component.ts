import { sourceText } from '../../diagnostics/markdown';
import { readsOf, writesOf } from '../../model/callbacks';
import { allNodes, type LayoutNode } from '../../model/layout';
import { asText } from '../../utils/json';
import {
  type AgentReading,
  bounded,
  callbacksOf,
  LISTED,
  located,
  shown,
  type Tool,
  titled,
  unknown,
  VALUE_CHARACTERS,
} from './tool';

/** A dict id may be written as in Python, or as JSON. */
const comparable = (id = '') => id.replace(/\s/g, '').replaceAll("'", '"');

async function describe(reading: AgentReading, node: LayoutNode, wantedProp: string | undefined) {
  const { inspector } = reading.host();
  const { id = '', type, props } = node;
  const { place, label } = (await inspector?.placeOf(node)) ?? {};
  const names = Object.keys(props).filter((name) => !wantedProp || name === wantedProp);
  if (wantedProp && !names.length) return unknown('prop set on this component', wantedProp, Object.keys(props));
  const limit = wantedProp ? 20 * VALUE_CHARACTERS : VALUE_CHARACTERS;
  function users(endsOf: typeof readsOf) {
    const uses = callbacksOf(reading).flatMap((one) =>
      endsOf(one).flatMap((ref) => (ref.id === (id || type) ? `${ref.prop}: ${titled(reading, one)}` : [])),
    );
    return bounded(uses, LISTED.members);
  }
  return {
    id: node.id,
    type,
    place: located(reading, place),
    // The place may be that of a parent component.
    placeMeans: label,
    source: place && sourceText(place).join('\n'),
    props: Object.fromEntries(names.map((name) => [name, shown(reading, id, name, props[name], limit)])),
    lastChangedBy: Object.fromEntries(names.map((name) => [name, inspector?.lastChange(node, name)?.by])),
    readBy: users(readsOf),
    writtenBy: users(writesOf),
  };
}

/** A component is named by its id, or else by its type, as all of React's are. */
export const component: Tool = async (reading, { id, prop }) => {
  const wanted = asText(id);
  const nodes = allNodes(reading.host().layout?.get() ?? []);
  const withIds = nodes.filter((node) => node.id);
  const listed = withIds.length ? withIds : nodes;
  const names = new Set(listed.map((node) => (node.id ? `${node.id} (${node.type})` : node.type)));
  if (!wanted) return { components: bounded([...names], LISTED.names) };
  const byId = withIds.filter((node) => comparable(node.id) === comparable(wanted));
  const found = byId.length ? byId : nodes.filter(({ type }) => type === wanted);
  if (!found.length)
    return unknown(
      'component',
      wanted,
      listed.map((node) => node.id ?? node.type),
    );
  const described = found.slice(0, LISTED.details).map((node) => describe(reading, node, asText(prop)));
  return { count: found.length, components: await Promise.all(described) };
};
