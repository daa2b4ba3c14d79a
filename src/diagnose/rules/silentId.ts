import { isRecord } from '../../model/shapes';
import type { Rule } from '../rule';

export const silentId: Rule = ({ evidence: { silentId: slip }, callback, subject, app }) => {
  if (!isRecord(slip)) return undefined;
  return {
    places: callback && [app.placeOfCallback(callback, { id: String(slip.id) })],
    explanation: {
      cause: `${subject} uses the id \`${slip.id}\`, which nothing in your code gives to a component. With \`suppress_callback_exceptions\`, Dash skips such a callback without a word.`,
      fix: `Did you mean \`${slip.meant}\`?`,
    },
  };
};
