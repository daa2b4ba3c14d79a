import type { LayoutNode } from '../../model/layout';
import { secrecyOfProp } from '../../secrets/secretValues';
import { useBar, useList } from '../../ui/barContext';
import { Facts } from '../../ui/widgets/Facts';
import { describeSize, tableIn } from '../../ui/widgets/localTable';
import { PlaceLink } from '../../ui/widgets/PlaceLink';
import { Prose } from '../../ui/widgets/Prose';
import { propUses } from '../../ui/widgets/propUses';
import { useAnswer } from '../../ui/widgets/useAnswer';
import { ValueTree } from '../../ui/widgets/ValueTree';
import { formatBytes, formatClock } from '../../utils/format';

const sizes = new WeakMap<LayoutNode, string>();

export function sizeOfStore(store: LayoutNode): string {
  const { data } = store.props;
  if (data == null) return 'empty';
  if (!sizes.has(store)) {
    const table = tableIn(data);
    sizes.set(store, [table && describeSize(table), bytesOf(data)].filter(Boolean).join(', '));
  }
  return sizes.get(store) ?? '';
}

function bytesOf(data: unknown): string | undefined {
  try {
    return formatBytes(new Blob([JSON.stringify(data)]).size);
  } catch {
    return undefined; // A clientside callback can store a value that JSON cannot hold.
  }
}

export function StoreDetails({ store }: { store: LayoutNode }) {
  const { host } = useBar();
  const callbacks = useList(host.callbacks);
  // A save brings new callbacks, and may have moved the line.
  const built = useAnswer(callbacks, () => host.inspector?.placeOf(store));
  const change = host.inspector?.lastChange(store, 'data');
  const id = store.id ?? '';
  const isStore = (other: string) =>
    other === id || (other.startsWith('{') && !!host.wiring?.matches(other).includes(id));
  return (
    <article className="details" aria-label={`Store ${id}`} tabIndex={0}>
      <h2>
        {store.type} <span className="muted">#{id}</span>
      </h2>
      <Facts
        facts={{
          'Last changed by': change && (
            <Prose text={change.time ? `${change.by}, at ${formatClock(change.time)}` : change.by} />
          ),
          ...propUses(callbacks, (ref) => ref.prop === 'data' && isStore(ref.id)),
          'Built at': built && <PlaceLink place={built.place} />,
        }}
      />
      <ValueTree name="data" value={store.props.data} secrecy={secrecyOfProp(id, 'data')} startsOpen />
    </article>
  );
}
