import { useState } from 'react';
import type { Callback } from '../../model/callbacks';
import { childrenIn, type LayoutNode } from '../../model/layout';
import { allowedValues, describeType, fitsType, type PropDoc } from '../../model/propDocs';
import { useBar } from '../../ui/barContext';
import { Facts } from '../../ui/widgets/Facts';
import { IconButton } from '../../ui/widgets/Icon';
import { Prose } from '../../ui/widgets/Prose';
import { propUses } from '../../ui/widgets/propUses';
import { ValueTree } from '../../ui/widgets/ValueTree';
import { formatClock } from '../../utils/format';
import { plural } from '../../utils/plural';
import { preview } from '../../utils/preview';
import { ValueEditor } from './ValueEditor';

function requireFit(prop: string, value: unknown, { type, required }: PropDoc) {
  if (required && value === null) throw new Error(`\`${prop}\` is required, so it cannot be None.`);
  if (fitsType(type, value)) return;
  const advice =
    typeof value !== 'object' && fitsType(type, String(value)) ? ' To enter it as text, put it in quotes.' : '';
  throw new Error(`\`${prop}\` takes ${describeType(type)}, not \`${preview(value, 40)}\`.${advice}`);
}

function PropDocView({ doc }: { doc: PropDoc }) {
  const summary = [describeType(doc.type), doc.required && 'required', doc.default && `default ${doc.default}`];
  return (
    <details className="prop-doc muted">
      <summary>
        <span className="prop-type">{summary.filter(Boolean).join(' · ')}</span> <Prose text={doc.description ?? ''} />
      </summary>
    </details>
  );
}

interface PropRowProps {
  node: LayoutNode;
  prop: string;
  doc?: PropDoc;
  /** The callbacks that name this component, and the ids that they use for it. */
  users: { callbacks: readonly Callback[]; ids: Set<string> };
  startsEditing: boolean;
}

export function PropRow({ node, prop, doc, users, startsEditing }: PropRowProps) {
  const { host } = useBar();
  const [isEditing, setEditing] = useState(startsEditing);
  const [outcome, setOutcome] = useState<string>();
  const value = Object.hasOwn(node.props, prop) ? node.props[prop] : undefined;
  const change = host.inspector?.lastChange(node, prop);
  const held = childrenIn(node, prop).length;

  function apply(next: unknown) {
    if (doc) requireFit(prop, next, doc);
    setOutcome(host.editing?.setProp(node, prop, next) ?? 'Changed.');
    setEditing(false);
  }

  function valueView() {
    if (isEditing) {
      const { layout } = host;
      return (
        <ValueEditor
          prop={prop}
          read={() => (layout?.liveValueOf ? layout.liveValueOf(node, prop) : value)}
          suggestions={doc && allowedValues(doc.type)}
          onApply={apply}
          onCancel={() => setEditing(false)}
        />
      );
    }
    if (held) return <div className="value muted">{plural(held, 'component')}, in the tree</div>;
    return <ValueTree value={value} />;
  }

  return (
    <div className="prop" data-prop={prop}>
      <code className="prop-name">{prop}</code>
      <div className="prop-body">
        {valueView()}
        {outcome && !isEditing && (
          <p className="hint" role="status">
            <Prose text={outcome} />
          </p>
        )}
        {doc && <PropDocView doc={doc} />}
        <Facts
          facts={{
            ...propUses(users.callbacks, (ref) => ref.prop === prop && users.ids.has(ref.id)),
            'Last changed by': change && (
              <Prose text={change.time ? `${change.by}, at ${formatClock(change.time)}` : change.by} />
            ),
          }}
        />
      </div>
      {host.editing && !isEditing && <IconButton icon="edit" label={`Edit ${prop}`} onClick={() => setEditing(true)} />}
    </div>
  );
}
