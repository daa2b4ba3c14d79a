import { userFrame } from '../../../../diagnostics/trace';
import type { DashRule, Explain } from '../../diagnosis/dashRule';
import { COMMON_ERRORS } from './commonErrors';

const pythonSlip: Explain = (given) => {
  const { trace, origin } = given.fault;
  const frame = origin === 'server' ? userFrame(trace) : undefined;
  for (const { error, explain } of frame ? COMMON_ERRORS : []) {
    const match = error.exec(`${trace.type}: ${trace.message}`);
    const explanation = match && explain(match, given);
    if (explanation) return { explanation };
  }
  return undefined;
};

export default {
  id: 'python-slip',
  title: 'A common mistake with Python or pandas, such as `and` between columns',
  yieldsTo: ['blank-argument', 'unknown-choice', 'no-trigger', 'date-as-text', 'swapped-parameters', 'argument-type'],
  explain: pythonSlip,
} satisfies DashRule;
