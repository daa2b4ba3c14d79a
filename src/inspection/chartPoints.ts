/** Reads the data of the bar, slice, cell or point of a Plotly chart that lies under the pointer. */
import type { Finding } from '../model/pointing';
import type { Point } from '../model/selection';
import { asList, asRecord } from '../utils/json';
import { preview } from '../utils/preview';

const MARKS = '.trace .point, .trace .slice, .trace .choroplethlocation';
const FIELDS = ['x', 'y', 'z', 'r', 'theta', 'lat', 'lon', 'locations', 'text', 'hovertext', 'customdata'];
const REACH_PX = 12;
const MOST_POINTS = 200_000;

type Fields = Record<string, unknown>;

interface Axis {
  _offset: number;
  /** Converts a data value, or a number on the axis, to pixels from the axis's start. */
  d2p(value: unknown): number;
  c2p(value: number): number;
  c2d(value: number): unknown;
}

interface Hit {
  trace: Fields;
  fields: Fields;
}

/** d3 keeps the data of each drawn element on the element. */
const dataOf = (element: Element | null): unknown => element && Reflect.get(element, '__data__');
const itemOf = (list: unknown, index: number): unknown =>
  Array.isArray(list) || ArrayBuffer.isView(list) ? Reflect.get(list, index) : undefined;
const fieldsAt = (trace: Fields, index: number): Fields =>
  Object.fromEntries(FIELDS.map((name) => [name, itemOf(trace[name], index)]));

function axisOf(chart: Element, trace: Fields, direction: 'x' | 'y'): Axis | undefined {
  const name = String(trace[`${direction}axis`]).replace(direction, `${direction}axis`);
  const axis = asRecord(Reflect.get(chart, '_fullLayout'))[name];
  return typeof asRecord(axis).d2p === 'function' ? (axis as Axis) : undefined;
}

function hitOfMark(chart: Element, mark: Element): Hit | undefined {
  const drawn = asRecord(dataOf(mark));
  const { trace } = asRecord(itemOf(dataOf(mark.closest('.trace')), 0));
  if (!trace) return undefined;
  const own = asRecord(trace);
  if ('label' in drawn) return { trace: own, fields: { label: drawn.label, value: drawn.v } };
  if (own.type === 'histogram') {
    const bin = axisOf(chart, own, own.orientation === 'h' ? 'y' : 'x')?.c2d(Number(drawn.p));
    return { trace: own, fields: { 'middle of the bin': bin, [String(own.histfunc)]: drawn.s } };
  }
  const index = drawn.i ?? drawn.index;
  return typeof index === 'number' ? { trace: own, fields: fieldsAt(own, index) } : undefined;
}

function markAt(chart: Element, { x, y }: Point): Element | undefined {
  const distanceTo = (mark: Element) => {
    const { left, right, top, bottom } = mark.getBoundingClientRect();
    return Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
  };
  const near = [...chart.querySelectorAll(MARKS)].map((mark) => ({ mark, distance: distanceTo(mark) }));
  const reached = near.filter(({ distance }) => distance <= REACH_PX).sort((a, b) => a.distance - b.distance);
  // The boxes of slices and of regions overlap, so their shapes decide.
  const isInShape = ({ mark }: { mark: Element }) => {
    const shape = mark instanceof SVGGeometryElement ? mark : mark.querySelector('path');
    return shape?.isPointInFill(new DOMPoint(x, y).matrixTransform(shape.getScreenCTM()?.inverse()));
  };
  return (reached.findLast(isInShape) ?? reached.find(({ mark }) => mark.matches('.point')))?.mark;
}

/** Lines, WebGL traces and heatmaps draw no element for each point, so they are searched through their axes. */
function hitByAxes(chart: Element, point: Point): Hit | undefined {
  const origin = chart.querySelector('.main-svg')?.getBoundingClientRect();
  let [best, reach]: [Hit | undefined, number] = [undefined, REACH_PX * 2];
  for (const computed of asList(Reflect.get(chart, 'calcdata'), (list) => asRecord(itemOf(list, 0)))) {
    const trace = asRecord(computed.trace);
    const [across, up] = [axisOf(chart, trace, 'x'), axisOf(chart, trace, 'y')];
    if (!origin || !across || !up || trace.visible !== true) continue;
    const [x, y] = [point.x - origin.left - across._offset, point.y - origin.top - up._offset];
    if (trace.type === 'heatmap') {
      const between = (axis: Axis, edges: unknown, at: number) =>
        asList(edges, Number).findIndex(
          (edge, index, all) => (axis.c2p(edge) - at) * (axis.c2p(all[index + 1] ?? edge) - at) < 0,
        );
      const [column, row] = [between(across, computed.x, x), between(up, computed.y, y)];
      if (column < 0 || row < 0) continue;
      const middle = (axis: Axis, edges: unknown, at: number) =>
        axis.c2d((Number(itemOf(edges, at)) + Number(itemOf(edges, at + 1))) / 2);
      const fields = {
        x: middle(across, computed.x, column),
        y: middle(up, computed.y, row),
        z: itemOf(itemOf(computed.z, row), column),
      };
      best ??= { trace, fields };
    } else if (/^scatter(gl)?$/.test(String(trace.type)) && !trace.stackgroup) {
      for (let index = 0; index < Math.min(Number(trace._length), MOST_POINTS); index++) {
        const distance = Math.hypot(
          across.d2p(itemOf(trace.x, index) ?? index) - x,
          up.d2p(itemOf(trace.y, index) ?? index) - y,
        );
        if (distance < reach) [best, reach] = [{ trace, fields: fieldsAt(trace, index) }, distance];
      }
    }
  }
  return best;
}

export function describeFields(fields: Fields): string {
  const known = Object.entries(fields).filter(([, value]) => value !== undefined);
  return known.map(([name, value]) => `${name} = ${preview(value, 60)}`.replaceAll('`', "'")).join(', ');
}

export function chartFindings(element: Element, point: Point | undefined): Finding[] {
  const chart = element.closest('.js-plotly-plot');
  if (!chart) return [];
  const mark = element.closest(MARKS) ?? (point && markAt(chart, point));
  const hit = (mark && hitOfMark(chart, mark)) || (point && hitByAxes(chart, point));
  if (!hit) return [];
  const { trace, fields } = hit;
  // Plotly calls a trace without a name "trace 0".
  const name = trace.name && trace.name !== `trace ${trace.index}` ? preview(trace.name, 40) : trace.index;
  return [
    {
      topic: 'data',
      weight: 'clue',
      text: `You pointed at ${describeFields(fields)}, in the ${trace.type} trace ${name}.`,
    },
  ];
}
