import { asRecord, asText } from '../../../../utils/json';
import { isComponent, valueAt } from '../../renderer/layoutTree';
import type { DashComponent, LayoutPath } from '../../renderer/state';

const MAX_TITLE = 40;
/** A component with more children than this is a section of the page, so its text is not its name. */
const FEW_CHILDREN = 4;
const LABEL = /^(Label|Legend|InputGroupText)$/;
/** `H1` and `H2` are left out because they name the page, not the component that follows them. */
const SMALL_HEADING = /^(H[3-6]|CardHeader)$/;
const INLINE = /^(Span|B|Strong|I|Em|Small|Text)$/;
const UNSEEN = /^(Store|Interval|Location|Download)$/;

/** A component with its position in a layout. */
export interface Placed {
  root: unknown;
  path: LayoutPath;
}

const listOf = (children: unknown): unknown[] => (Array.isArray(children) ? children : [children]);

function rawText(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value).slice(0, 500);
  if (Array.isArray(value)) return value.length > FEW_CHILDREN ? '' : value.map(rawText).join(' ');
  if (!isComponent(value) || !INLINE.test(value.type)) return '';
  // An icon font writes each icon as a word, which must not become a title.
  return /icon|material-symbols/.test(String(value.props.className)) ? '' : rawText(value.props.children);
}

/** Returns the first line of a component's text, without HTML or Markdown markup. */
export function textOf(value: unknown): string | undefined {
  const raw = rawText(value).trim();
  if (!raw) return undefined;
  const [line = ''] = raw.split(/\n|<br\s*\/?>/);
  const plain = line
    .replace(/<\/?[a-z][^>]*>|^#+ |\*\*|`/gi, '')
    .replace(/\s+/g, ' ')
    .replace(/:\s*$/, '')
    .trim();
  const characters = [...plain];
  return characters.length > MAX_TITLE ? `${characters.slice(0, MAX_TITLE - 1).join('')}…` : plain || undefined;
}

function figureTitle(figure: unknown): string | undefined {
  const title = valueAt(figure, ['layout', 'title']);
  return textOf(asRecord(title).text ?? title);
}

const targetOf = ({ props }: DashComponent) => asText(props.htmlFor ?? props.html_for);

/** Finds a title in a label around the component, or in a label or small heading just before it or its wrapper. */
function titleBeside({ root, path }: Placed, id: string): string | undefined {
  const index = path.at(-1);
  const isInList = typeof index === 'number';
  const holder = valueAt(root, path.slice(0, isInList ? -3 : -2));
  if (!isComponent(holder) || path.at(isInList ? -2 : -1) !== 'children') return undefined;
  if (LABEL.test(holder.type)) return textOf(holder.props.children);
  const siblings = listOf(holder.props.children);
  if (siblings.length === 1) return titleBeside({ root, path: path.slice(0, isInList ? -3 : -2) }, id);
  const before = siblings
    .slice(Math.max(0, Number(index) - 2), Number(index))
    .findLast((sibling) => sibling && !(isComponent(sibling) && sibling.type === 'Br'));
  if (!isComponent(before) || (targetOf(before) ?? id) !== id) return undefined;
  return LABEL.test(before.type) || SMALL_HEADING.test(before.type) ? textOf(before.props.children) : undefined;
}

function labelsWithin(value: unknown, depth: number): DashComponent[] {
  const children = isComponent(value) ? listOf(value.props.children) : [];
  if (!depth || children.length > FEW_CHILDREN) return [];
  return children
    .filter(isComponent)
    .flatMap((child) => (LABEL.test(child.type) ? [child] : labelsWithin(child, depth - 1)));
}

function titleWithin(component: DashComponent): string | undefined {
  const [only, another] = labelsWithin(component, 3);
  return another ? undefined : textOf(only?.props.children);
}

/** If the component is a label for another component, stores its text under that component's id. */
export function noteLabel(component: DashComponent, labels: Map<string, string>): void {
  const { id, children } = component.props;
  const target = targetOf(component) ?? asText(id)?.match(/^(.+)[-_](title|label)$/)?.[1];
  const text = target && textOf(children);
  if (target && text) labels.set(target, text);
}

interface TitleHints {
  id: string;
  /** The text of a label that names this id. */
  label?: string;
  /** True if a callback writes the component's children, so that they are a result and not a name. */
  showsResult: boolean;
}

/** Returns the name that a user of the page would give the component. */
export function titleOf(placed: Placed, { id, label, showsResult }: TitleHints): string | undefined {
  const component = valueAt(placed.root, placed.path);
  if (!isComponent(component) || UNSEEN.test(component.type)) return undefined;
  const { props } = component;
  return (
    textOf(props.label) ??
    label ??
    textOf(props['aria-label']) ??
    (showsResult ? undefined : textOf(props.children)) ??
    textOf(props.title) ??
    figureTitle(props.figure) ??
    titleBeside(placed, id) ??
    titleWithin(component) ??
    textOf(props.placeholder) ??
    textOf(props.alt)
  );
}
