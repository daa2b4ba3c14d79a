import type { DashRule } from '../../diagnosis/dashRule';
import { needing } from '../../diagnosis/python/imports';
import { type ArgumentMistake, explainArgumentMistake } from '../../diagnosis/python/operands';

const decoding = (code: string) => `\`np.frombuffer(base64.b64decode(${code}["bdata"]), ${code}["dtype"])\``;
const PACKED = 'Since Plotly 6, the numbers of a figure that was made from a table or an array are encoded as base64';

const MISTAKES: ArgumentMistake[] = [
  {
    error:
      /^AttributeError: 'dict' object has no attribute '(update_\w+|add_\w+|for_each_\w+|data|layout|to_\w+|write_\w+|show|select_\w+)'/,
    prop: /^(figure|data)$/,
    explain: ({ operand: { code, value }, argument }) =>
      !!value?.keys?.includes('data') &&
      (argument.end?.prop === 'figure' || value.keys.includes('layout')) && {
        cause: `\`${code}\` is a plain dict and not a \`Figure\`, because \`${argument.source}\` comes back as JSON.`,
        fix: needing(['go'], `Convert it to a figure first: \`${code} = go.Figure(${code})\`.`),
      },
  },
  {
    error: /^(Type|Key|Value|Attribute|Index)Error/,
    explain: ({ operand: { code, value, use }, argument }) =>
      !!value?.keys?.includes('bdata') &&
      use.key?.text !== "'bdata'" && {
        cause: `\`${code}\` is a dict with \`dtype\` and \`bdata\`, and not a list. ${PACKED}, and \`${argument.source}\` sends them back in that form.`,
        fix: needing(['np', 'base64'], `Decode them with ${decoding(code)}, or take the numbers from your own data.`),
      },
  },
  {
    error: /^(Type|Value)Error/,
    prop: /^figure$/,
    value: /^'(dtype|bdata)'$/,
    explain: ({ operand: { code, value } }) => ({
      cause: `\`${code}\` is \`${value?.text}\`, because the loop goes through the keys of a dict. ${PACKED}.`,
      fix: needing(
        ['np', 'base64'],
        `Decode each such \`array\` with ${decoding('array')}, or take the numbers from your own data.`,
      ),
    }),
  },
];

export default {
  id: 'figure-argument',
  title: 'A figure that comes back as a dict, with its numbers in base64',
  overrides: ['argument-type', 'missing-key'],
  explain: (given) => explainArgumentMistake(MISTAKES, given),
} satisfies DashRule;
