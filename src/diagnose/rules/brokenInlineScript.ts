import { asText } from '../../model/shapes';
import type { Rule } from '../rule';

export const brokenInlineScript: Rule = ({ fault: { trace }, evidence, app }) => {
  const text = asText(evidence.inlineScript);
  const callback = text && app.callbacks.find(({ script }) => script?.isInline && text.includes(`"${script.name}"`));
  if (!callback) return undefined;
  return {
    callback,
    explanation: {
      cause: `The JavaScript of this clientside callback ${trace.type === 'SyntaxError' ? 'has a syntax error' : 'failed as the page loaded'}, so the callback cannot run.`,
      fix: 'The text must be one whole function, such as `function(value) { return value; }`. Check its brackets and quotes.',
    },
  };
};
