import type { Explain, ReactRule } from '../../diagnosis/reactRule';

const htmlForJson: Explain = ({ fault: { trace, facts } }) => {
  const address = trace.type === 'SyntaxError' ? facts?.resource : undefined;
  if (!address) return undefined;
  const start = `\`${address}\` answered with a page of HTML, and not with JSON`;
  if (!address.startsWith('/'))
    return {
      explanation: {
        cause: `${start}.`,
        fix: 'Check the address, and test `response.ok` before you read the response.',
      },
    };
  const fix = /\.json(\?|$)/.test(address)
    ? 'Put the file into `public/`, and request it by its path inside that folder, starting with `/`.'
    : `Check the address. If another server has that route, add it to \`server.proxy\` in the Vite config: \`{ '${/^\/[^/?]*/.exec(address)}': 'http://localhost:…' }\`.`;
  return {
    explanation: {
      cause: `${start}. For an address that it does not know, a dev server sends the app's own page.`,
      fix,
    },
  };
};

export default {
  id: 'html-for-json',
  title: 'A page of HTML where JSON was expected',
  explain: htmlForJson,
} satisfies ReactRule;
