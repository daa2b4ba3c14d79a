/** The arrays of a Plotly trace that hold one item for each point. */
import { isEncodedArray, shapeOf } from '../../../../utils/encodedArrays';
import { valueAt } from '../../renderer/layoutTree';

/** A grid, such as a heatmap or a surface, is not listed, because its axes have lengths of their own. */
const POINT_ARRAYS: [types: RegExp, arrays: string[]][] = [
  [/^(scatter|scattergl|bar|funnel|waterfall|box|violin|histogram|histogram2d)$/, ['x', 'y']],
  [/^scatter3d$/, ['x', 'y', 'z']],
  [/^(scatterpolar|scatterpolargl|barpolar)$/, ['r', 'theta']],
  [/^scatterternary$/, ['a', 'b', 'c']],
  [/^(scatter(geo|map|mapbox)|density(map|mapbox))$/, ['lat', 'lon']],
  [/^choropleth/, ['locations', 'z']],
  [/^(pie|funnelarea)$/, ['labels', 'values']],
  [/^(sunburst|treemap|icicle)$/, ['labels', 'parents', 'values']],
  [/^(candlestick|ohlc)$/, ['x', 'open', 'high', 'low', 'close']],
];

export interface TraceArray {
  name: string;
  length: number;
}

export const typeOf = (trace: Record<string, unknown>) => String(trace.type ?? 'scatter');

/** Undefined for a single value, and for a nested array such as the levels of a multi-category axis. */
function flatLength(array: unknown): number | undefined {
  if (isEncodedArray(array)) {
    const [length, ...inner] = shapeOf(array);
    return inner.length ? undefined : length;
  }
  if (ArrayBuffer.isView(array)) return Reflect.get(array, 'length');
  return Array.isArray(array) && !Array.isArray(array[0]) ? array.length : undefined;
}

/** Returns each array in `names` that the trace has. A name may be a path, such as `marker.size`. */
export function arraysOf(trace: Record<string, unknown>, names: string[]): TraceArray[] {
  return names.flatMap((name) => {
    const length = flatLength(valueAt(trace, name.split('.')));
    return length === undefined ? [] : { name, length };
  });
}

export function pointArraysOf(trace: Record<string, unknown>): TraceArray[] {
  return arraysOf(trace, POINT_ARRAYS.find(([types]) => types.test(typeOf(trace)))?.[1] ?? []);
}
