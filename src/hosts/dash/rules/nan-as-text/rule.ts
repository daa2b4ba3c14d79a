import type { RuleWarning } from '../../../../diagnostics/rule';
import { truncate } from '../../../../utils/preview';
import type { Check, DashRule, Page } from '../../diagnosis/dashRule';
import { emptyingComparison, inputsOf } from '../../diagnosis/values/emptyingComparison';
import { type ShownRun, shownRuns } from '../../diagnosis/values/shownOutputs';
import { isCheckedByIf, placeOfStep, type Step, stepsOf } from '../../diagnosis/values/steps';
import { spellsNan, textWithNan } from '../../diagnosis/values/symptoms';

const LONGEST_QUOTE = 60;

const isNan = ({ value }: Step) => value.kind === 'plain' && value.text === 'nan';

/** The first NaN that no `if` deals with, and the variable that holds it. */
function untestedNan(steps: Step[]): { step: Step; variable?: string } | undefined {
  const nans = steps.filter(isNan);
  for (const [index, step] of nans.entries()) {
    const later = nans.slice(index);
    const holder = later.find(({ role }) => role === 'assigned' || role === 'argument');
    // A NaN that is returned or formatted on its own line has nothing to do with the next variable.
    const isHeld = holder && (holder.line === step.line || holder.frame !== step.frame);
    if (step.role === 'argument' || isCheckedByIf(isHeld ? [holder] : [], steps)) continue;
    if (step.frame.lines.some(({ line, tested }) => line === step.line && tested)) continue;
    return { step, variable: isHeld && holder.frame === step.frame ? holder.label : undefined };
  }
  return undefined;
}

async function checkRun(page: Page, { run, callback, outputs }: ShownRun): Promise<RuleWarning[]> {
  const output = outputs.find(textWithNan);
  const inputs = inputsOf(page, run);
  if (!output || inputs.some(({ value }) => [value].flat().some((one) => typeof one === 'string' && spellsNan(one)))) {
    return [];
  }
  const steps = stepsOf(await page.valuesOf(run));
  const found = untestedNan(steps);
  // Where a comparison has left no rows, the rule never-matches names the real cause.
  if (!found || emptyingComparison(steps, inputs)) return [];
  const { step, variable = 'value' } = found;
  const text = truncate(textWithNan(output) ?? '', LONGEST_QUOTE);
  const why =
    step.rowsBefore === 0
      ? 'It is computed from no rows.'
      : 'That happens when 0 is divided by 0, or when a value is missing.';
  const start = found.variable ? 'Test it' : 'Put it into a variable `value`, and test it';
  return [
    {
      message: `${output.name} shows "nan"`,
      callback,
      places: () => [placeOfStep(step, 'the NaN appears here')],
      explanation: {
        cause: `\`${found.variable ?? step.label}\` is NaN (not a number), so the page shows "${text}". ${why}`,
        fix: {
          message: `${start} with \`if math.isnan(${variable}):\`, and show a text such as "No data" in that case.`,
          imports: [{ module: 'math' }],
        },
      },
    },
  ];
}

const nanAsText: Check = async (page) => {
  const warnings: RuleWarning[] = [];
  for (const shown of shownRuns(page)) warnings.push(...(await checkRun(page, shown)));
  return warnings;
};

export default {
  id: 'nan-as-text',
  title: 'A result that is not a number, and that the page shows as "nan"',
  check: nanAsText,
} satisfies DashRule;
