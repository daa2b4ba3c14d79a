import { asRecord, asText, isRecord } from '../../model/shapes';
import { nearest } from '../nearest';
import type { Rule } from '../rule';
import { oneOfType } from '../words';

/** HTML's names for what Dash calls otherwise. */
const ALIASES: Record<string, string> = { class: 'className', class_: 'className', for: 'htmlFor', for_: 'htmlFor' };

export const componentArguments: Rule = ({ fault: { trace }, evidence: { construction } }) => {
  if (trace.type === 'TypeError' && trace.message.includes('detected a Component for a prop other than `children`')) {
    const cause =
      'A component was passed where another prop belongs. Usually several children are written without a list.';
    return {
      explanation: { cause, fix: 'Put brackets around the children: `html.Div([a, b])`, not `html.Div(a, b)`.' },
    };
  }
  if (!isRecord(construction)) return undefined;
  const props = asRecord(construction.props);
  const describe = (prop: string) => (asText(props[prop]) ? ` ${props[prop]}` : '');
  const [unknown, missing] = [asText(construction.unknown), asText(construction.missing)];
  if (missing) {
    return {
      explanation: {
        cause: `${oneOfType(construction.type)} needs \`${missing}\`.${describe(missing)}`,
        fix: `Add \`${missing}=…\`.`,
      },
    };
  }
  if (!unknown) return undefined;
  const alias = Object.hasOwn(ALIASES, unknown) ? ALIASES[unknown] : undefined;
  const meant = alias && alias in props ? alias : nearest(unknown, Object.keys(props));
  return {
    explanation: {
      cause: `${oneOfType(construction.type)} has no prop \`${unknown}\`.`,
      fix: meant ? `Did you mean \`${meant}\`?${describe(meant)}` : 'Use one of the arguments that the message lists.',
    },
  };
};
