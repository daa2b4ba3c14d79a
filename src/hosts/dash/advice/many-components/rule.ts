import { sumOf } from '../../../../timing/phases';
import type { AdviceRule } from '../../speed/adviceRule';

const MANY = 1500;
const SLOW_MS = 200;

const advise: AdviceRule['advise'] = ({ callback, runs }) => {
  const run = runs.findLast(
    ({ render, phases }) => (render?.components ?? 0) >= MANY && sumOf(phases, 'render') >= SLOW_MS,
  );
  // A small result may make a large part of the page render again, which is not the callback's fault.
  if (!run?.render || (run.receivedBytes ?? 0) < 30 * run.render.components) return undefined;
  return {
    message: `${callback.name} returns thousands of components`,
    savingMs: sumOf(run.phases, 'render'),
    explanation: {
      cause: `The browser renders about ${run.render.components.toLocaleString('en')} components for one result of \`${callback.name}\`.`,
      fix: {
        message:
          'Use one component that draws only the visible rows, such as `dash_ag_grid.AgGrid`, or show one page of rows at a time.',
      },
    },
  };
};

export default {
  id: 'many-components',
  title: 'Thousands of components from one callback',
  advise,
} satisfies AdviceRule;
