import { nearest } from '../../../../diagnostics/nearest';
import { codeList, oneOfType } from '../../../../diagnostics/words';
import { readsOf, writesOf } from '../../../../model/callbacks';
import type { DashRule, Explain } from '../../diagnosis/dashRule';
import { moveOf } from '../../diagnosis/python/movedNames';

const missingProp: Explain = ({ fault, app }) => {
  const [, prop, quotedId] = /^Property "(.*)" was used with component ID:\n {2}(.*)$/m.exec(fault.detail ?? '') ?? [];
  if (fault.kind !== 'wiring' || !prop || !quotedId) return undefined;
  const id = quotedId.replace(/^"|"$/g, '');
  const component = app.component(id);
  const uses = app.callbacks.flatMap((callback) =>
    [...readsOf(callback), ...writesOf(callback)]
      .filter(
        (dependency) =>
          dependency.prop === prop && (dependency.id === id || (id.startsWith('{') && dependency.id.startsWith('{'))),
      )
      .map((dependency) => ({ callback, id: dependency.id })),
  );
  const role = /^in one of the (\w+) items/m.exec(fault.detail ?? '')?.[1];
  const known = component ? app.propNamesOf(component) : [];
  const move = component && moveOf('keyword', [component.type, component.namespace], prop);
  const meant = move?.now && known.includes(move.now) ? move.now : nearest(prop, known);
  return {
    callback: uses[0]?.callback,
    places: uses.slice(0, 5).map((use) => app.placeOfCallback(use.callback, { id: use.id, prop, role })),
    explanation: {
      cause: `${uses[0] ? `\`${uses[0].callback.name}\`` : 'A callback'} uses \`${id}.${prop}\`, but ${component ? oneOfType(component.type) : 'that component'} has no prop \`${prop}\`.`,
      fix:
        move?.advice ??
        (meant ? `Did you mean \`${meant}\`?` : known.length ? `Its props include ${codeList(known)}.` : undefined),
    },
  };
};

export default {
  id: 'missing-prop',
  title: 'A callback names a prop that its component does not have',
  explain: missingProp,
} satisfies DashRule;
