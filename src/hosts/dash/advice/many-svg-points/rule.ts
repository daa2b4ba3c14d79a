import { sumOf } from '../../../../timing/phases';
import type { AdviceRule } from '../../speed/adviceRule';
import { figuresOf, lengthOf } from '../../speed/figures';

const MANY_POINTS = 10_000;
const SLOW_MS = 200;

const advise: AdviceRule['advise'] = ({ callback, runs }) => {
  const run = runs.toSorted((a, b) => sumOf(a.phases, 'render') - sumOf(b.phases, 'render')).at(-1);
  for (const { output, traces } of run ? figuresOf(run) : []) {
    const markers = traces.filter(
      ({ type = 'scatter', mode }) => type === 'scatter' && String(mode).includes('markers'),
    );
    const points = markers.reduce((sum, trace) => sum + lengthOf(trace.y ?? trace.x), 0);
    const savingMs = sumOf(run?.phases ?? {}, 'render');
    if (points < MANY_POINTS || savingMs < SLOW_MS) continue;
    return {
      message: `${output} has too many points for SVG`,
      savingMs,
      explanation: {
        cause: `\`${callback.name}\` returns ${points.toLocaleString('en')} markers, and the browser creates a separate element for each marker.`,
        fix: {
          message: 'Use `go.Scattergl` instead of `go.Scatter`, or pass `render_mode="webgl"` to `px.scatter`.',
        },
      },
    };
  }
  return undefined;
};

export default {
  id: 'many-svg-points',
  title: 'Too many markers to draw quickly with SVG',
  advise,
} satisfies AdviceRule;
