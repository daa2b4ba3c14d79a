import type { RuleExplanation } from '../../../../diagnostics/rule';
import { codeList } from '../../../../diagnostics/words';
import { formatProp } from '../../../../model/callbacks';
import type { Check, DashRule } from '../../diagnosis/dashRule';
import type { AbsentCallback } from '../../diagnosis/views/declarations';

const REASONS: Record<AbsentCallback['obstacle'], (holder: string) => RuleExplanation> = {
  late: (holder) => ({
    cause: `It is declared while \`${holder}\` runs, and by then the browser has its list of callbacks.`,
    fix: `Move it out of \`${holder}\`, to the top level of its file. If its components come later, pass \`suppress_callback_exceptions=True\` to \`Dash()\`.`,
  }),
  uncalled: (holder) => ({
    cause: `It is declared inside \`${holder}\`, which nothing calls.`,
    fix: `Call \`${holder}(…)\` before \`app.run\`.`,
  }),
  'after-run': (holder) => ({
    cause: `${holder ? `\`${holder}\`, which declares it, is called` : 'It is declared'} below \`app.run\`, where Python waits for as long as the app runs.`,
    fix: 'Move `app.run`, with its `if`, to the very end of the file.',
  }),
  unimported: (holder) => ({
    cause: `Nothing has imported its module, \`${holder}\`.`,
    fix: `Write \`import ${holder}\` in the app's main file, before \`app.run\`.`,
  }),
  'other-app': (holder) => ({
    cause: `\`${holder}\` there is a second \`Dash\` app, and not the one that is running. Each \`Dash(…)\` makes a new one, and so does importing the file that you started.`,
    fix: `Write \`@callback\` for \`@${holder}.callback\`, with \`from dash import callback\`, and remove the second \`${holder}\`.`,
  }),
};

/** Only with all its components on the page is it sure that a callback was meant to run here. */
const absentCallback: Check = async (page) => {
  const { absentCallbacks } = await page.declarations();
  const written = new Set(page.callbacks.flatMap(({ outputs }) => outputs.map(formatProp)));
  return absentCallbacks.flatMap(({ name, place, ends, obstacle, holder, related }) => {
    const outputs = ends.filter(({ role }) => role === 'Output').map(formatProp);
    if (!ends.every(({ rawId }) => page.has(rawId)) || outputs.some((output) => written.has(output))) return [];
    const { cause, fix } = REASONS[obstacle](holder);
    const effect = outputs.length ? `, so nothing updates ${codeList(outputs)}` : '';
    return {
      message: `${name} never runs`,
      places: [{ label: `${name} is declared here`, place }, related && { label: 'Python waits here', place: related }],
      explanation: { cause: `The page does not know the callback \`${name}\`${effect}. ${cause}`, fix },
    };
  });
};

export default {
  id: 'absent-callback',
  title: 'A callback that is declared too late, or never',
  check: absentCallback,
} satisfies DashRule;
