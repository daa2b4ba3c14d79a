import type { Explain, ReactRule } from '../../diagnosis/reactRule';

/** Libraries that say so in their own words, with what they need. */
const PROVIDERS: [RegExp, string][] = [
  [/may be used only in the context of a <Router>|Cannot destructure property 'basename'/, '<BrowserRouter>'],
  [/must be used within a data router/, '<RouterProvider router={createBrowserRouter(…)} />'],
  [/No QueryClient set/, '<QueryClientProvider client={new QueryClient()}>'],
  [/could not find react-redux context value/, '<Provider store={store}>'],
];
const NAMED =
  /must be (?:used|called|rendered|wrapped) (?:with)?in(?:side)? (?:of )?(?:an? |the )?[`<]*([A-Z][\w.]*)|\b([A-Z]\w*Provider) was not found/;

const absentProvider: Explain = ({ text, thrownAt: site, fault }) => {
  const user = fault.facts?.render?.component?.name ?? site?.scope?.name ?? 'This component';
  const named = NAMED.exec(text)?.slice(1).find(Boolean);
  const needed = PROVIDERS.find(([message]) => message.test(text))?.[1] ?? (named && `<${named}>`);
  const fixWith = (provider: string) =>
    `Put \`${provider}\` around \`<${user} />\`, in a component above it. A provider that \`${user}\` renders itself has no effect on \`${user}\`.`;
  if (needed)
    return {
      explanation: {
        cause: `\`${user}\` needs \`${needed.replace(/ .*/, '>')}\` above it, and there is none.`,
        fix: fixWith(needed),
      },
    };

  if (!/^TypeError: .*\b(undefined|null|is not iterable)\b/.test(text) || !site?.scope) return undefined;
  const read = site.scope.hooks.find(({ hook, line, names }) => {
    // A provider may be there and give an object that lacks something, so the context itself must be what is blank.
    const member = /\(reading '(.*)'\)/.exec(text)?.[1];
    const isWhole =
      names.length === 1 && site.file.text.includes(`${names[0]} = `) && site.text.includes(`${names[0]}.${member}`);
    return hook === 'useContext' && (line === site.line || isWhole);
  });
  if (!read) return undefined;
  return {
    explanation: {
      cause: `\`useContext(${read.argument})\` returns no value, because there is no \`${read.argument}.Provider\` with a \`value\` above \`${user}\`.`,
      fix: fixWith(`<${read.argument}.Provider value={…}>`),
    },
  };
};

export default {
  id: 'absent-provider',
  title: 'A context, a router or a client that no component above provides',
  explain: absentProvider,
} satisfies ReactRule;
