import type { DashRule, Explain } from '../../diagnosis/dashRule';

const brokenInlineScript: Explain = ({ fault: { trace }, facts: { inlineScript: text }, app }) => {
  const callback = text && app.callbacks.find(({ script }) => script?.isInline && text.includes(`"${script.name}"`));
  if (!callback) return undefined;
  return {
    callback,
    explanation: {
      cause: `The JavaScript of this clientside callback ${trace.type === 'SyntaxError' ? 'has a syntax error' : 'failed when the page loaded'}, so the callback cannot run.`,
      fix: 'The text must be one whole function, such as `function(value) { return value; }`. Check its brackets and quotes.',
    },
  };
};

export default {
  id: 'broken-inline-script',
  title: 'A syntax error in a clientside callback',
  explain: brokenInlineScript,
} satisfies DashRule;
