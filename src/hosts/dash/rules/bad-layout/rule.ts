import type { RefusedLayout, Shape, UnsetLayout } from '../../../../diagnostics/facts';
import type { RuleExplanation, RuleResult } from '../../../../diagnostics/rule';
import { oneOfType } from '../../../../diagnostics/words';
import type { Case, DashRule, Explain } from '../../diagnosis/dashRule';
import { operandsOf } from '../../diagnosis/python/operands';
import { calledName, failingSteps } from '../../diagnosis/python/syntax';

const UNSET: Record<UnsetLayout['reason'], (unset: UnsetLayout) => RuleExplanation & { label: string }> = {
  never: ({ owner }) => ({
    label: 'the app is created here',
    cause: `No file that Python has loaded sets \`${owner}.layout\`, so there is nothing to show.`,
    fix: `Write \`${owner}.layout = html.Div(…)\` before the app is run. If another file does that, such as index.py, run that file instead.`,
  }),
  variable: ({ owner }) => ({
    label: 'the variable is set here',
    cause: `\`layout\` is only a variable. Dash shows \`${owner}.layout\`, and that is never set.`,
    fix: `Write \`${owner}.layout = layout\` before the app is run.`,
  }),
  'other-attribute': ({ owner, name }) => ({
    label: `${name} is set here`,
    cause: `Dash does not use \`${owner}.${name}\`. It shows \`${owner}.layout\`, and that is never set.`,
    fix: `Replace \`${name}\` with \`layout\`.`,
  }),
  'after-run': ({ owner }) => ({
    label: 'the layout is set here',
    cause: `The layout is set below \`${owner}.run\`. Python does not go past that line while the app is running.`,
    fix: `Move \`${owner}.run\` and the \`if\` around it to the very end of the file.`,
  }),
  replaced: ({ owner }) => ({
    label: 'a second app is created here',
    cause: `This line creates a new, empty app. It replaces the \`${owner}\` that was given the layout.`,
    fix: 'Remove this line, and move its arguments to the first `Dash(…)`.',
  }),
};

function explainUnset(unset: UnsetLayout): RuleResult {
  const { label, ...explanation } = UNSET[unset.reason](unset);
  return { explanation, places: [unset.place && { label, place: unset.place }] };
}

function fixFor({ type, library }: Shape, { position, function: builder }: RefusedLayout): string {
  if (library === 'plotly' && /^Figure/.test(type)) return 'Put it inside `dcc.Graph(figure=…)`.';
  if (type === 'DataFrame') return 'Show it in a table component, and pass `df.to_dict("records")` as the rows.';
  if (position && /^(list|tuple|generator|map)$/.test(type)) return 'Unpack it with `*`, as in `[title, *rows]`.';
  if (position && type === 'NoneType') return 'Remove that item, or put the whole list inside `html.Div([…])`.';
  if (builder && type === 'NoneType') return 'Make sure that the function returns a component in every case.';
  if (type === 'NoneType') return 'If a function builds the layout, end it with `return` and the component to show.';
  if (/^(str|int|float)$/.test(type)) return 'Put it inside `html.Div(…)`.';
  return 'Replace it with a component, such as `html.Div([…])`.';
}

function explainValue(value: Shape, refused: RefusedLayout): RuleResult {
  const { position, function: builder, place } = refused;
  const what = value.type === 'NoneType' ? '`None`' : oneOfType(value.type);
  const list = builder ? `the list that \`${builder}\` returned` : "the layout's list";
  const whole = builder ? `The layout's function \`${builder}\` returned` : 'The layout was set to';
  const cause = position
    ? `Item ${position} of ${list} is ${what}, but only components and text are allowed there.`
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
  if (app?.use.name !== 'layout' || !failingSteps(given).some((node) => calledName(node) === 'layout'))
    return undefined;
  const cause = `\`${app.code}.layout\` is not a function, so it cannot be called. You must assign the layout to it.`;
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
  title: 'A layout that is never set, or that is not a component',
  explain: badLayout,
} satisfies DashRule;
