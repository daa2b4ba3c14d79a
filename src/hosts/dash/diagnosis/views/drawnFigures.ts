/** What plotly.js made of the page's figures. It keeps that on each graph's element. */
import { asList, asRecord } from '../../../../utils/json';
import type { Placed } from '../../renderer/layoutTree';
import type { Page } from '../dashRule';

export interface DrawnFigure {
  element: Element;
  /** With every default filled in, and typed arrays unpacked. */
  layout: Record<string, unknown>;
  traces: Record<string, unknown>[];
}

const MAX_GRAPHS = 30;

export function drawnFigures(): DrawnFigure[] {
  const elements = [...document.querySelectorAll('.js-plotly-plot')].filter((element) => '_fullLayout' in element);
  return elements.slice(0, MAX_GRAPHS).map((element) => ({
    element,
    layout: asRecord(Reflect.get(element, '_fullLayout')),
    traces: asList(Reflect.get(element, '_fullData'), asRecord),
  }));
}

export function graphOf(page: Page, { element }: DrawnFigure): Placed | undefined {
  const placed = page.componentAt(element);
  return placed?.component.type === 'Graph' ? placed : undefined;
}
