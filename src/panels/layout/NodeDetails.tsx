import { useMemo, useState } from 'react';
import { titleOf } from '../../diagnostics/trace';
import { type Callback, readsOf, writesOf } from '../../model/callbacks';
import { elementsOfNode } from '../../model/capabilities';
import type { LayoutNode } from '../../model/layout';
import { docOf } from '../../model/propDocs';
import { SELECTION_VIEW } from '../../model/selection';
import { maskedJson } from '../../secrets/secrets';
import { showError, updateView } from '../../store/session';
import { useBar, useList, useSource } from '../../ui/barContext';
import { CopyButton } from '../../ui/widgets/CopyButton';
import { IconButton } from '../../ui/widgets/Icon';
import { PlaceLink } from '../../ui/widgets/PlaceLink';
import { useAnswer } from '../../ui/widgets/useAnswer';
import { usePointer } from '../../ui/widgets/usePointer';
import { AddProp } from './AddProp';
import { crashKeyOf } from './crashKey';
import { PropRow } from './PropRow';

const endsOf = (callback: Callback) => [...readsOf(callback), ...writesOf(callback)];

export function NodeDetails({ node }: { node: LayoutNode }) {
  const { session, host, panels, selection } = useBar();
  const { inspector } = host;
  const { id, key } = node;
  const all = useList(host.callbacks);
  const docs = useAnswer(key, () => inspector?.docsOf(node));
  // A reload brings new callbacks, and may have moved the line.
  const built = useAnswer(all, () => inspector?.placeOf(node));
  const crashKey = crashKeyOf(host, node);
  const crash = useSource(session.diagnostics).listed.find(({ component }) => crashKey && component?.key === crashKey);
  const [added, setAdded] = useState<string[]>([]);
  const pointAt = usePointer();

  function inspect() {
    if (selection.get()?.key !== key) selection.set({ key, roots: host.layout?.get() ?? [] });
    updateView(session, { panel: 'inspect', run: SELECTION_VIEW });
  }

  const users = useMemo(() => {
    const namesIt = (other: string) =>
      other === id || (other.startsWith('{') && !!id && host.wiring?.matches(other).includes(id));
    const ids = new Set([...new Set(all.flatMap(endsOf).map((ref) => ref.id))].filter(namesIt));
    return { ids, callbacks: all.filter((callback) => endsOf(callback).some((ref) => ids.has(ref.id))) };
  }, [host, all, id]);
  const wired = users.callbacks.flatMap(endsOf).filter((ref) => users.ids.has(ref.id));
  const props = [...new Set([...Object.keys(node.props), ...wired.map((ref) => ref.prop), ...added])];

  return (
    <article className="details" aria-label="The selected component" tabIndex={0}>
      <div className="details-actions">
        {panels.some((panel) => panel.id === 'inspect') && (
          <IconButton icon="values" label="Explain it in the Inspect panel" text="Inspect" onClick={inspect} />
        )}
        <IconButton
          icon="target"
          label="Show it on the page"
          text="Show"
          onClick={() => pointAt(elementsOfNode(host, node))}
        />
        <CopyButton
          label="Copy this subtree as JSON"
          text="Copy"
          content={() => maskedJson(session.secrets, inspector?.plainData(node) ?? node)}
        />
      </div>
      <h2>
        {node.type} {id && <span className="muted">#{id}</span>}
      </h2>
      {built && (
        <p className="muted">
          <PlaceLink place={built.place} /> {built.label}
        </p>
      )}
      {crash && (
        <button type="button" className="link error" onClick={() => showError(session, crash.id)}>
          {titleOf(crash.captured.trace)}
        </button>
      )}
      <div>
        {props.map((prop) => (
          <PropRow
            key={prop}
            node={node}
            prop={prop}
            doc={docOf(docs, prop)}
            users={users}
            startsEditing={added.includes(prop)}
          />
        ))}
      </div>
      {host.editing && (
        <AddProp type={node.type} docs={docs} shown={props} onAdd={(prop) => setAdded([...added, prop])} />
      )}
    </article>
  );
}
