import type { RefusedLayout, Shape, UnsetLayout } from '../../../../diagnostics/facts';
import type { RuleExplanation, RuleResult } from '../../../../diagnostics/rule';
import { oneOfType } from '../../../../diagnostics/words';
import type { Case, DashRule, Explain } from '../../diagnosis/dashRule';
import { operandsOf } from '../../diagnosis/python/operands';

const UNSET: Record<UnsetLayout['reason'], (unset: UnsetLayout) => RuleExplanation & { label: string }> = {
  never: ({ owner }) => ({
    label: 'the app is made here',
    cause: `No file that Python has loaded sets \`${owner}.layout\`, so there is nothing to show.`,
    fix: `Write \`${owner}.layout = html.Div(…)\` before the app is run. If another file does that, such as index.py, start that one.`,
  }),
  variable: ({ owner }) => ({
    label: 'the variable is set here',
    cause: `\`layout\` is only a variable, and Dash shows \`${owner}.layout\`, which nothing sets.`,
    fix: `Write \`${owner}.layout = layout\` before the app is run.`,
  }),
  'other-attribute': ({ owner, name }) => ({
    label: `${name} is set here`,
    cause: `\`${owner}.${name}\` means nothing to Dash. It shows \`${owner}.layout\`, which nothing sets.`,
    fix: `Write \`layout\` for \`${name}\`.`,
  }),
  'after-run': ({ owner }) => ({
    label: 'the layout is set here',
    cause: `The layout is set below \`${owner}.run\`, where Python waits for as long as the app runs.`,
    fix: `Move \`${owner}.run\`, with its \`if\`, to the very end of the file.`,
  }),
  replaced: ({ owner }) => ({
    label: 'a second app is made here',
    cause: `This line makes a new, empty app, which takes the place of the \`${owner}\` that was given the layout.`,
    fix: 'Remove it, and give its arguments to the first `Dash(…)`.',
  }),
};

function explainUnset(unset: UnsetLayout): RuleResult {
  const { label, ...explanation } = UNSET[unset.reason](unset);
  return { explanation, places: [unset.place && { label, place: unset.place }] };
}

function fixFor({ type, library }: Shape, { position, function: builder }: RefusedLayout): string {
  if (library === 'plotly' && /^Figure/.test(type)) return 'Wrap it, as `dcc.Graph(figure=…)`.';
  if (type === 'DataFrame') return 'Show it in a table component, giving that `df.to_dict("records")` as its rows.';
  if (position && /^(list|tuple|generator|map)$/.test(type)) return 'Unpack it with `*`, as in `[title, *rows]`.';
  if (position && type === 'NoneType') return 'Leave it out, or wrap the whole list, as `html.Div([…])`.';
  if (builder && type === 'NoneType') return 'Give every path through it a `return` with the component to show.';
  if (type === 'NoneType') return 'If a function builds the layout, end it with `return` and the component to show.';
  if (/^(str|int|float)$/.test(type)) return 'Wrap it, as `html.Div(…)`.';
  return 'Put a component in its place, such as `html.Div([…])`.';
}

function explainValue(value: Shape, refused: RefusedLayout): RuleResult {
  const { position, function: builder, place } = refused;
  const what = value.type === 'NoneType' ? '`None`' : oneOfType(value.type);
  const list = builder ? `the list that \`${builder}\` returned` : "the layout's list";
  const whole = builder ? `The layout's function \`${builder}\` returned` : 'The layout was set to';
  const cause = position
    ? `Item ${position} of ${list} is ${what}, and only components and text may stand there.`
    : `${whole} ${what}, and Dash needs a component or a list of them.`;
  return {
    explanation: { cause, fix: fixFor(value, refused) },
    places: [place && { label: builder ? `${builder} is defined here` : 'the layout is set here', place }],
    placesLead: true,
  };
}

function explainCall(given: Case): RuleResult | undefined {
  if (given.fault.trace.message !== "'NoneType' object is not callable") return undefined;
  const app = operandsOf(given).find(({ value }) => value?.type === 'Dash');
  if (!app || !given.facts.expression?.code?.startsWith(`${app.code}.layout(`)) return undefined;
  const cause = `\`${app.code}.layout\` is set, not called.`;
  return { explanation: { cause, fix: `Write \`${app.code}.layout = …\`, with an equals sign.` } };
}

const badLayout: Explain = (given) => {
  const { refusedLayout: refused } = given.facts;
  if (!refused) return explainCall(given);
  // Dash looks for repeated ids in the same step.
  if (given.fault.trace.type === 'DuplicateIdError') return undefined;
  if (refused.unset) return explainUnset(refused.unset);
  return refused.value && explainValue(refused.value, refused);
};

export default {
  id: 'bad-layout',
  title: 'A layout that is never set, or that is no component',
  explain: badLayout,
} satisfies DashRule;
