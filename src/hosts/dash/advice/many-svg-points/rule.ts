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
        cause: `\`${callback.name}\` returns ${points.toLocaleString('en')} markers, and the browser makes an element of each.`,
        fix: {
          message:
            'Use `go.Scattergl` in place of `go.Scatter`, or give `px.scatter` the argument `render_mode="webgl"`.',
        },
      },
    };
  }
  return undefined;
};

export default {
  id: 'many-svg-points',
  title: 'More markers than SVG draws quickly',
  advise,
} satisfies AdviceRule;
