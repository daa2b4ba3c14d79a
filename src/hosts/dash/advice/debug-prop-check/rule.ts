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
      cause: `In debug mode Dash checks each prop that \`${callback.name}\` returns. This check does not run when debug mode is off.`,
      fix: {
        message:
          'To see the real speed, use `app.run(debug=True, dev_tools_props_check=False)`. Dash then no longer reports wrong props.',
      },
    },
  };
};

export default {
  id: 'debug-prop-check',
  title: 'The check of props in debug mode makes a callback slow',
  advise,
} satisfies AdviceRule;
