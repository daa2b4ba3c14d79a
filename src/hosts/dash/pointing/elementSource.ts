/** What Dash knows about a thing on the page. It is loaded when the user first points at one. */

import type { LabelledPlace, Place } from '../../../diagnostics/places';
import { formatPlace } from '../../../diagnostics/trace';
import { allFrames } from '../../../inspection/summary';
import type { LayoutNode } from '../../../model/layout';
import type { ElementSource, Finding, GivenStyle } from '../../../model/pointing';
import { labelOfNode } from '../../../model/selection';
import { asNumber, asRecord, isRecord, parseJson } from '../../../utils/json';
import { preview } from '../../../utils/preview';
import { callbackNameOf } from '../callbacks/callbackList';
import { pathOfNode } from '../layout/layoutNodes';
import { idOf, isComponent, valueAt, valueAtPath, visitChanged } from '../renderer/layoutTree';
import { lineageAt } from '../renderer/lineage';
import { elementsAt, pathAtElement } from '../renderer/mountedComponents';
import { rootOf } from '../renderer/queries';
import type { LayoutPath } from '../renderer/state';
import { cellFindings } from './cells';
import type { PointingContext } from './context';
import { controlFindings } from './controls';
import { staleFindings } from './staleness';
import { looksOfContainer, outputsBehind, runBehind, writeFindings } from './writes';

/** These components never draw anything. */
const WITHOUT_ELEMENT = /^(Store|Location|Interval|Download|ConfirmDialog)$/;

/** These props of a container commonly decide which of its children it draws. */
const CHOOSING_PROPS = ['is_open', 'opened', 'value', 'active_tab', 'active_item'];

function undrawnFinding(path: readonly LayoutNode[]): Finding {
  const depth = path.findLastIndex((one) => elementsAt(pathOfNode(one)).length);
  const [drawn, outermost] = [path[depth], path[depth + 1] as LayoutNode];
  const who = outermost === path.at(-1) ? 'it' : `\`${labelOfNode(outermost)}\` around it`;
  const choices = [outermost, drawn].flatMap((one) =>
    CHOOSING_PROPS.flatMap((prop) =>
      one?.children?.length && one.props[prop] !== undefined
        ? ` \`${labelOfNode(one)}\` has \`${prop}=${preview(one.props[prop], 40)}\`.`
        : [],
    ),
  );
  return {
    topic: 'looks',
    weight: 'cause',
    text: `It is in the layout, but ${who} is not drawn now.${choices.join('')}`,
  };
}

export function dashElementSource(context: PointingContext, roots: ElementSource['roots']): ElementSource {
  const { link, server, host } = context;
  const stepsTo = (path: LayoutPath) => lineageAt(link.state.get(), path, link.changes).steps;

  async function codeOf(node: LayoutNode) {
    const lineage = stepsTo(pathOfNode(node));
    // A visitor who may not see the app's data still gets the component's line.
    const asVisitor = (places: LabelledPlace[]) => ({
      places,
      isExact: !!places[0]?.label.startsWith('this '),
      origins: [],
    });
    const answer = (await server.ask('POST component', { lineage })).answer ?? asVisitor(await server.locate(lineage));
    const [built, ...callers] = answer.places;
    if (!built) return { findings: [], origins: [] };
    const through = callers.map(({ label, place }) => `\`${label.split(' ')[0]}\` is called at ${formatPlace(place)}`);
    const where = answer.isExact
      ? `is built at ${formatPlace(built.place)}`
      : `is ${built.label}, which is built at ${formatPlace(built.place)}`;
    const text = `\`${labelOfNode(node)}\` ${where}${through.length ? `; ${through.join(', and ')}` : ''}.`;
    const finding: Finding = { topic: 'code', weight: 'fact', text, places: answer.places };
    // The values that a container's call reads belong to its children.
    return { findings: [finding], origins: node.children?.length ? [] : answer.origins };
  }

  /** The line that made a chart's figure: the first that gave a figure in the run, or else the one in the layout. */
  async function figureFindings(node: LayoutNode, run: ReturnType<typeof runBehind>): Promise<Finding[]> {
    if (!isRecord(node.props.figure)) return [];
    const madeAt = (place: Place): Finding => ({
      topic: 'code',
      weight: 'fact',
      text: `Its figure is made at ${formatPlace(place)}.`,
    });
    if (!run) {
      const [given] = await server.locate(stepsTo(pathOfNode(node)), ['figure', 'data']);
      return given?.label.includes('gets its') ? [{ ...madeAt(given.place), places: [given] }] : [];
    }
    const { outputs = {} } = run;
    const isOnlyFigure =
      `${node.id}.figure` in outputs && Object.values(outputs).filter((value) => asRecord(value).data).length === 1;
    if (!isOnlyFigure) return [];
    const frames = allFrames(await host().values?.of(run));
    const made = frames.flatMap(({ place, lines }) =>
      lines
        .filter(({ values }) => values.some(({ value, role }) => value.kind === 'figure' && role !== 'argument'))
        .map(({ line }) => ({ place, line })),
    );
    // A helper's line comes after its caller's, and the helper is where the figure really starts.
    const first = made.find(({ place }) => place !== frames[0]?.place) ?? made[0];
    return first ? [madeAt({ ...first.place, line: first.line })] : [];
  }

  function styleOf(element: Element): GivenStyle | undefined {
    const path = pathAtElement(element);
    const component = path && valueAtPath(link.state.get(), path);
    if (!path || !isComponent(component) || !isRecord(component.props.style)) return undefined;
    const id = idOf(component);
    // A library may put the style on the element that has the id, or on the one around it.
    const holders = [...elementsAt(path), document.getElementById(id ?? '')];
    if (element !== (holders.find((one) => one?.getAttribute('style')) ?? holders[0])) return undefined;
    const words = `in the \`style\` of \`${id ? `${component.type} #${id}` : component.type}\``;
    return {
      values: component.props.style,
      async originOf(key) {
        const { supplier, steps } = lineageAt(link.state.get(), path, link.changes);
        const change = link.changes.get(`${id}.style`);
        if (change && change.order > (supplier?.order ?? 0))
          return {
            words: `${words}, set by ${change.callback ? callbackNameOf(context, change.callback) : 'a script or an edit in the bar'}`,
          };
        const [found] = await server.locate(steps, ['style', key]);
        return { words, place: found?.label.startsWith('this ') ? found.place : undefined };
      },
    };
  }

  /** The figure is read from the server's own text, because Plotly changes the object that the page holds. */
  function figureWidthOf(element: Element): number | undefined {
    const path = pathAtElement(element) ?? [];
    const { steps, supplier } = lineageAt(link.state.get(), path, link.changes);
    const figureIn = (component: unknown) => valueAt(component, ['props', 'figure']);
    const own = steps.at(-1)?.id ?? '';
    let figure = valueAt(parseJson(link.served.results.get(`${own}.figure`)), ['response', own, 'figure']);
    if (!figure && !supplier)
      figure = figureIn(valueAt(parseJson(link.served.layout), path.slice(rootOf(link.state.get()).path.length)));
    for (const text of !figure && own ? new Set(link.served.results.values()) : []) {
      visitChanged(link.state.get(), parseJson(text), undefined, (one) => {
        if (idOf(one) === own) figure = figureIn(one);
      });
    }
    return asNumber(valueAt(figure ?? figureIn(valueAtPath(link.state.get(), path)), ['layout', 'width']));
  }

  return {
    roots,
    figureWidthOf,
    styleOf,
    language: 'Python',
    wholeOf: (node, element) => elementsAt(pathOfNode(node)).find((one) => one.contains(element)) ?? element,
    async explain(path, element) {
      const node = path.at(-1) as LayoutNode;
      const outputs = outputsBehind(context, path);
      const run = runBehind(outputs);
      const code = await codeOf(node);
      const findings = [
        ...(element ? cellFindings(node, element) : []),
        ...(await writeFindings(context, node, outputs, run)),
        ...(await staleFindings(context, outputs)),
        ...(await controlFindings(context, path)),
        ...code.findings,
        ...(await figureFindings(node, run)),
      ];
      // A container's callback is usually beside the point, unless the component is hidden.
      const around = await writeFindings(context, node, looksOfContainer(context, path));
      const weight: Finding['weight'] = element?.getClientRects().length ? 'detail' : 'clue';
      findings.push(...around.map((finding) => ({ ...finding, weight })));
      if (!outputs.length && !findings.some(({ topic }) => topic === 'control'))
        findings.push({
          topic: 'value',
          weight: 'fact',
          text: 'No callback writes it, so it shows what the layout gave it.',
        });
      if (!element && !WITHOUT_ELEMENT.test(node.type)) findings.push(undrawnFinding(path));
      return { findings, run, origins: code.origins };
    },
  };
}
