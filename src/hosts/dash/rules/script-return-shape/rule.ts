import { codeList } from '../../../../diagnostics/words';
import { formatProp } from '../../../../model/callbacks';
import type { DashRule, Explain } from '../../diagnosis/dashRule';

/** The renderer failed as it paired a clientside callback's Outputs with what it had returned. */
const scriptReturnShape: Explain = ({ fault: { trace }, callback, subject }) => {
  if (!callback?.script || !trace.frames.some((frame) => frame.library && frame.function === 'zipIfArray'))
    return undefined;
  return {
    explanation: {
      cause: `${subject} must return a list, with a value for each of ${codeList(callback.outputs.map(formatProp))}, but it returned nothing.`,
      fix: 'Make sure that the function ends with `return [a, b]` in every case. Use `dash_clientside.no_update` for a value that should stay as it is.',
    },
  };
};

export default {
  id: 'script-return-shape',
  title: 'A clientside callback returns nothing for several Outputs',
  explain: scriptReturnShape,
} satisfies DashRule;
