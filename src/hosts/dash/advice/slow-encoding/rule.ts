import { sumOf } from '../../../../timing/phases';
import { formatBytes } from '../../../../utils/format';
import { isComponent } from '../../renderer/layoutTree';
import type { AdviceRule } from '../../speed/adviceRule';

const SLOW_MS = 120;

const advise: AdviceRule['advise'] = ({ callback, last }) => {
  const savingMs = sumOf(last.phases, 'encode');
  // For components and figures plotly first walks the whole result in Python, and then orjson gains little.
  const isPlain = Object.entries(last.outputs).every(
    ([output, value]) =>
      !/\.(figure|children)$/.test(output) || (!output.endsWith('figure') && ![value].flat().some(isComponent)),
  );
  if (savingMs < SLOW_MS || last.timing?.hasOrjson !== false || last.valuesDropped || !isPlain) return undefined;
  return {
    message: `The result of ${callback.name} is slow to encode`,
    savingMs,
    explanation: {
      cause: `Python's built-in \`json\` module is slow to encode the ${formatBytes(last.receivedBytes)} that \`${callback.name}\` returns.`,
      fix: {
        message:
          'Run `pip install orjson` and start the app again: Dash then uses it automatically. Or send fewer rows.',
      },
    },
  };
};

export default {
  id: 'slow-encoding',
  title: 'A result that takes long to encode as JSON, without orjson',
  advise,
} satisfies AdviceRule;
