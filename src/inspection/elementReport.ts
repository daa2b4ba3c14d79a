/** Gathers all that is known about the selected thing, and chooses the sentences that matter. */
import type { RecordedOrigin } from '../../protocol/values';
import { maskPlace } from '../diagnostics/maskedFaults';
import { elementsOfNode, type Offer } from '../model/capabilities';
import { allNodes, type LayoutNode, lineage } from '../model/layout';
import type { ElementSource, Finding, Weight } from '../model/pointing';
import { labelOfElement, labelOfNode, type Selection, selectedNode } from '../model/selection';
import type { Session } from '../store/session';
import { asText } from '../utils/json';
import { chartFindings } from './chartPoints';
import type { AppliedStyle } from './looks/looks';
import type { SheetAccess } from './looks/sheets';
import { type InspectedRun, inspectRun, notesOfOrigins, summarise } from './summary';

const WEIGHTS: Weight[] = ['cause', 'clue', 'fact', 'detail'];
const SUMMARY_CHARACTERS = 1150;
const MOST_SENTENCES = 8;
const FEW_SENTENCES = 4;

export interface InspectionContext extends SheetAccess {
  session: Session;
  host: Offer;
}

export interface ElementReport {
  title: string;
  /** The components from a root down to the selected one. */
  path: LayoutNode[];
  element?: Element;
  /** The most likely cause comes first. */
  findings: Finding[];
  /** The few findings that matter. */
  summary: Finding[];
  inspected?: InspectedRun;
  origins: RecordedOrigin[];
  styles: AppliedStyle[];
  /** The `style` that the app has given it, and the language in which that is written. */
  givenStyle: Record<string, unknown>;
  language?: ElementSource['language'];
}

function chooseSummary(findings: Finding[]): Finding[] {
  const chosen: Finding[] = [];
  let length = 0;
  for (const finding of findings) {
    const most = finding.weight === 'detail' ? FEW_SENTENCES : MOST_SENTENCES;
    if (chosen.length >= most || length + finding.text.length >= SUMMARY_CHARACTERS) continue;
    chosen.push(finding);
    length += finding.text.length + 1;
  }
  return chosen;
}

/** Returns a function that names an element by the component that has drawn it. */
function elementNamer(host: Offer, roots: readonly LayoutNode[]) {
  let nodes: Map<string | undefined, LayoutNode> | undefined;
  return (element: Element): string => {
    nodes ??= new Map(allNodes(roots).map((node) => [node.key, node]));
    const node = nodes.get(host.inspector?.keyAt(element));
    if (!node)
      return element.closest('body') && element !== document.body && !element.id
        ? `\`${labelOfElement(element)}\``
        : 'the page';
    const isWhole =
      element.id === node.id || !!element.closest('.js-plotly-plot') || elementsOfNode(host, node).includes(element);
    return isWhole ? `\`${labelOfNode(node)}\`` : `\`${labelOfElement(element)}\` of \`${labelOfNode(node)}\``;
  };
}

/** A failure of one part of the answer must not take the others with it. */
async function orFailureFinding<T>(
  what: string,
  work: () => Promise<T> | T,
  findings: Finding[],
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    findings.push({ topic: 'code', weight: 'fact', text: `The bar could not work out ${what}: ${error}` });
    return undefined;
  }
}

/** Returns undefined if the selected thing has left the page. Without `showsData`, the items of lists and columns are left out. */
export async function reportOn(
  context: InspectionContext,
  selection: Selection,
  showsData = true,
): Promise<ElementReport | undefined> {
  const { host, session } = context;
  const source = await host.pointing?.load();
  const roots = source?.roots() ?? [];
  const node = selectedNode(selection, roots, host.layout?.keysArePositions);
  const isStillThere = selection.element?.isConnected && host.inspector?.keyAt(selection.element) === node?.key;
  const part = isStillThere ? selection.element : node && elementsOfNode(host, node)[0];
  if (!node && !part) return undefined;
  const whole = part && node && source ? source.wholeOf(node, part) : part;
  const path = node ? lineage(roots, node.key) : [];

  const found: Finding[] = [];
  const box = isStillThere ? part?.getBoundingClientRect() : undefined;
  const point = box && selection.offset && { x: box.left + selection.offset.x, y: box.top + selection.offset.y };
  found.push(
    ...((part && (await orFailureFinding('the data of the chart', () => chartFindings(part, point), found))) ?? []),
  );
  const answer = node && (await orFailureFinding('what the app did', () => source?.explain(path, part), found));
  const inspected = answer?.run && (await inspectRun(host, answer.run, host.runs?.get() ?? []));
  const origins = inspected?.values?.origins ?? answer?.origins ?? [];
  const sentences = inspected ? summarise(inspected, session.secrets, showsData) : notesOfOrigins(origins, showsData);
  // Where a run wrote several outputs, a note on one of its lines may concern another output.
  const notable = Object.keys(inspected?.run.outputs ?? {}).length > 1 ? 'clue' : 'cause';
  found.push(
    ...sentences.map(
      ({ text, isNotable }): Finding => ({ topic: 'value', weight: isNotable ? notable : 'fact', text }),
    ),
  );
  found.push(...(answer?.findings ?? []));

  const options = {
    ...context,
    nameOf: elementNamer(host, roots),
    styleOf: (one: Element) => source?.styleOf(one),
    figureWidthOf: (one: Element) => source?.figureWidthOf?.(one),
  };
  const classes =
    asText(node?.props.className)
      ?.split(/\s+/)
      .filter((name) => name && whole?.classList.contains(name)) ?? [];
  const measure = async () =>
    whole && part && (await import('./looks/looks')).explainLooks(options, whole, part, classes);
  const looks = await orFailureFinding('its looks', measure, found);
  // Where the value is what is wrong, the element's size and place can wait.
  const hasValueCause = found.some(({ weight }) => weight === 'cause');
  found.push(
    ...(looks?.findings ?? []).map(
      (one): Finding =>
        hasValueCause && one.weight === 'fact' && one.text.startsWith('It is ') ? { ...one, weight: 'detail' } : one,
    ),
  );

  const { mask, maskPatterns } = session.secrets;
  const findings = [...new Map(found.map((finding) => [finding.text, finding])).values()]
    .map((finding) => ({
      ...finding,
      text: mask(finding.text),
      places: finding.places?.map(({ label, place }) => ({ label, place: maskPlace(place, maskPatterns) })),
    }))
    .sort((a, b) => WEIGHTS.indexOf(a.weight) - WEIGHTS.indexOf(b.weight));
  const isOwnElement = node && (!whole || source?.language === 'Python');
  return {
    title: isOwnElement
      ? labelOfNode(node)
      : [whole && labelOfElement(whole), node && labelOfNode(node)].filter(Boolean).join(' in '),
    path,
    element: whole,
    findings,
    summary: chooseSummary(findings),
    inspected,
    origins,
    styles: looks?.styles ?? [],
    givenStyle: (whole && source?.styleOf(whole)?.values) ?? {},
    language: source?.language,
  };
}
