import type { DiagnosticDraft } from '../../../diagnostics/diagnostic';
import { isComponent } from './layoutTree';
import { lineageAt } from './lineage';
import type { PropChanges } from './propChanges';
import type { LayoutPath, RendererState } from './state';

/** The prop that a crash's message is about. */
function propOf(message: string): string | undefined {
  const named =
    /^(?:Invalid argument|Failed component prop type: Invalid component prop) `([\w-]+)|^([\w-]+)\S* in \w+.* is required but|^The `(style)` prop expects/.exec(
      message,
    );
  if (named) return named[1] ?? named[2] ?? named[3];
  if (/React error #62\b/.test(message)) return 'style';
  return /React child|void element|`children`|list of lists|React error #(31|137)\b/.test(message)
    ? 'children'
    : undefined;
}

/** A comma after `x = html.P()` makes it a tuple, so that line may be the one to fix. */
function loneNestedChild(children: unknown): LayoutPath | undefined {
  const isLone = (child: unknown) => Array.isArray(child) && child.length === 1 && isComponent(child[0]);
  const index = Array.isArray(children) ? children.findIndex(isLone) : -1;
  return index < 0 ? undefined : ['props', 'children', index, 0];
}

/** Collects the facts about a crash, including the callback that supplied the props. */
export function crashFacts(
  state: RendererState,
  path: LayoutPath,
  props: Record<string, unknown>,
  message: string,
  changes: PropChanges,
): Pick<DiagnosticDraft, 'callback' | 'facts'> {
  const { steps, supplier } = lineageAt(state, path, changes);
  const id = steps.at(-1)?.id;
  const prop = propOf(message);
  const candidates = (id ? (prop ? [prop] : Object.keys(props)) : []).map((name) => changes.get(`${id}.${name}`));
  const [latest] = [supplier, ...candidates].filter((change) => change !== undefined).sort((a, b) => b.order - a.order);
  const nested = prop === 'children' ? loneNestedChild(props.children) : undefined;
  const lineages = nested ? [steps, lineageAt(state, [...path, ...nested], changes).steps] : [steps];
  return {
    callback: latest?.callback ? { id: latest.callback } : undefined,
    facts: { crash: { lineages, props, prop, isAsBuilt: latest === supplier } },
  };
}
