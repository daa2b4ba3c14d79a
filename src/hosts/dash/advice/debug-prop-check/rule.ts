import { sumOf } from '../../../../timing/phases';
import type { AdviceRule } from '../../speed/adviceRule';

const SLOW_MS = 150;
const LEAST_MS = 100;

const advise: AdviceRule['advise'] = ({ callback, runs }, { timePropCheck }) => {
  const run = runs.findLast(({ phases }) => sumOf(phases, 'render') >= SLOW_MS);
  const renderMs = sumOf(run?.phases ?? {}, 'render');
  const savingMs = run ? Math.min(timePropCheck(run), renderMs) : 0;
  if (savingMs < LEAST_MS) return undefined;
  return {
    message: `Debug mode's check slows ${callback.name} down`,
    savingMs,
    explanation: {
      cause: `In debug mode Dash checks each prop that \`${callback.name}\` returns. Your users will not wait for that.`,
      fix: {
        message:
          'To see the real speed, use `app.run(debug=True, dev_tools_props_check=False)`. Wrong props then go unreported.',
      },
    },
  };
};

export default {
  id: 'debug-prop-check',
  title: "Time that only debug mode's check of props costs",
  advise,
} satisfies AdviceRule;
