import { asList, asRecord } from '../../../utils/json';
import type { TimedRun } from './adviceRule';

export interface SentFigure {
  output: string;
  traces: Record<string, unknown>[];
}

export function figuresOf({ outputs, patches = {} }: TimedRun): SentFigure[] {
  const sent = Object.entries(outputs).filter(([output]) => output.endsWith('.figure') && !(output in patches));
  return sent.map(([output, figure]) => ({ output, traces: asList(asRecord(figure).data, asRecord) }));
}

/** plotly sends a NumPy array as base64. The name of its dtype gives the bytes per number. */
export function lengthOf(values: unknown): number {
  const { bdata, dtype } = asRecord(values);
  if (typeof bdata === 'string') return Math.round((bdata.length * 0.75) / Number(String(dtype).slice(1, 2)));
  return Array.isArray(values) ? values.length : 0;
}

/** A trace's points, without what plotly has added to them in the browser. */
export const pointsOf = (trace: Record<string, unknown>) =>
  ['x', 'y', 'z', 'lat', 'lon'].map((axis) => asRecord(trace[axis]).bdata ?? trace[axis]);
