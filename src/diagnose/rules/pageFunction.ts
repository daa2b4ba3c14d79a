import { isRecord } from '../../model/shapes';
import type { Rule } from '../rule';

export const pageFunction: Rule = ({ fault: { trace }, evidence: { pageFunction: page } }) => {
  if (!isRecord(page)) return undefined;
  const unexpected = /unexpected keyword argument '(.*?)'/.exec(trace.message)?.[1];
  const missing = /missing \d+ required .*?: '(.*?)'/.exec(trace.message)?.[1];
  if (unexpected) {
    return {
      explanation: {
        cause: `The page's address has \`${unexpected}\` in it. Dash Pages passes each variable of the address to \`${page.name}\`, which has no such parameter.`,
        fix: `Add \`**kwargs\` to the parameters of \`${page.name}\`, and \`${unexpected}=None\` if it needs that one.`,
      },
    };
  }
  if (!missing) return undefined;
  return {
    explanation: {
      cause: `\`${page.name}\` needs \`${missing}\`, but Dash Pages only passes what is in the page's address.`,
      fix: `Give it a default: \`${missing}=None\`.`,
    },
  };
};
