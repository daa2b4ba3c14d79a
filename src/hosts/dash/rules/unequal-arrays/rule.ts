import { placesOf, type RuleWarning } from '../../../../diagnostics/rule';
import { asList, asRecord } from '../../../../utils/json';
import { plural } from '../../../../utils/plural';
import { blame, changeSinceBuilt, nameOf } from '../../diagnosis/components/blame';
import type { Check, DashRule, Page } from '../../diagnosis/dashRule';
import { isStale, runBehind } from '../../diagnosis/values/shownOutputs';
import { placeOfStep, stepsOf } from '../../diagnosis/values/steps';
import { arraysOf, pointArraysOf, type TraceArray, typeOf } from '../../diagnosis/values/traceArrays';
import { idOf, type Placed } from '../../renderer/layoutTree';

const MAX_TRACES = 200;

type Pair = [shorter: TraceArray, longer: TraceArray];

function unequalArrays(trace: Record<string, unknown>): Pair | undefined {
  const points = pointArraysOf(trace).sort((a, b) => a.length - b.length);
  const [shortest, longest] = [points[0], points.at(-1)];
  // An empty array waits for its data, and a box with `q1` has one position for each box.
  if (!shortest?.length || !longest || trace.visible === false || 'q1' in trace) return undefined;
  // A line of steps may be given the edges of its bins.
  const hasEdges = /^(hv|vh)$/.test(String(asRecord(trace.line).shape)) && longest.length === shortest.length + 1;
  if (shortest.length < longest.length) return hasEdges ? undefined : [shortest, longest];
  // A list of colours may be longer than needed, and a single label may be meant for the first point.
  const extras = arraysOf(trace, ['text', 'hovertext', 'marker.color', 'marker.size']);
  const short =
    /^(scatter|bar)/.test(typeOf(trace)) && extras.find(({ length }) => length > 1 && length < longest.length);
  return short ? [short, longest] : undefined;
}

/** The line on which the run first had a trace with these lengths. */
async function placeInRun(page: Page, placed: Placed, pair: Pair) {
  const shown = runBehind(page, placed, 'figure');
  const step = stepsOf(shown && (await page.valuesOf(shown.run))).find(({ value }) =>
    value.traces?.some(({ lengths }) => pair.every(({ name, length }) => lengths[name] === length)),
  );
  return step && placeOfStep(step, 'the trace is made here');
}

function checkGraph(page: Page, placed: Placed): RuleWarning[] {
  const traces = asList(asRecord(placed.component.props.figure).data, asRecord).slice(0, MAX_TRACES);
  const index = traces.findIndex(unequalArrays);
  const trace = traces[index];
  const pair = trace && unequalArrays(trace);
  if (!pair) return [];
  const [shorter, longer] = pair;
  const usual = blame(page, placed, ['figure', 'data', index, shorter.name]);
  const writer = changeSinceBuilt(page, placed, 'figure') ? usual.callback : page.supplierOf(placed).callback;
  const callback = page.callbacks.find(({ id }) => id === writer?.id);
  if (callback && isStale(page, callback)) return [];
  const id = idOf(placed.component);
  const which = trace.name ? `the trace "${trace.name}"` : traces.length > 1 ? `trace ${index + 1}` : 'the trace';
  const explanation = {
    cause: `In ${which} of ${nameOf(placed)}, \`${shorter.name}\` has ${plural(shorter.length, 'value')} and \`${longer.name}\` has ${longer.length}. Plotly pairs them by position, so some values have no partner, and the others may have the wrong one.`,
    fix: `Give \`${shorter.name}\` and \`${longer.name}\` one value for each point. Take both from the same table, after any filter or grouping.`,
  };
  const places = async () => (await placeInRun(page, placed, pair)) ?? placesOf({ ...usual, explanation });
  return [
    {
      message: `${shorter.name} and ${longer.name} have different lengths${id ? ` in ${id}` : ''}`,
      callback: usual.callback,
      places: () => [places()],
      explanation,
    },
  ];
}

const check: Check = (page) => page.flatMap(page.ofKind('dcc.Graph'), (placed) => checkGraph(page, placed));

export default {
  id: 'unequal-arrays',
  title: 'A trace of a figure whose arrays, such as x and y, have different lengths',
  check,
} satisfies DashRule;
