/** Warns of a callback that is in the source but never runs, because the browser was not told about it. */
import type { RuleExplanation } from '../../../../diagnostics/rule';
import { codeList } from '../../../../diagnostics/words';
import { formatProp } from '../../../../model/callbacks';
import type { Check, DashRule } from '../../diagnosis/dashRule';
import type { AbsentCallback } from '../../diagnosis/views/declarations';
import { idText } from '../../renderer/ids';

/**
 * The cause and the fix for each reason why a callback can be absent. `holder` names the function around the callback.
 * For `unimported` it names the module instead, and for `other-app` the variable of the other app.
 */
const REASONS: Record<AbsentCallback['obstacle'], (holder: string) => RuleExplanation> = {
  late: (holder) => ({
    cause: `It is declared while \`${holder}\` runs, but the browser has already received the list of callbacks by then.`,
    fix: `Move it out of \`${holder}\`, to the top level of its file. If its components are added to the page later, pass \`suppress_callback_exceptions=True\` to \`Dash()\`.`,
  }),
  uncalled: (holder) => ({
    cause: `It is declared inside \`${holder}\`, and that function is never called.`,
    fix: `Call \`${holder}(…)\` before \`app.run\`.`,
  }),
  'after-run': (holder) => ({
    cause: `${holder ? `\`${holder}\`, which declares it, is called` : 'It is declared'} below \`app.run\`. Python does not go past that line while the app is running.`,
    fix: 'Move `app.run` and the `if` around it to the very end of the file.',
  }),
  unimported: (holder) => ({
    cause: `Its module, \`${holder}\`, is never imported.`,
    fix: `Write \`import ${holder}\` in the app's main file, before \`app.run\`.`,
  }),
  'other-app': (holder) => ({
    cause: `In that file, \`${holder}\` is a second \`Dash\` app, not the one that is running. Each call of \`Dash(…)\` creates a new app. Importing the file that you started also creates a new app.`,
    fix: `Replace \`@${holder}.callback\` with \`@callback\`, add \`from dash import callback\`, and remove the second \`${holder}\`.`,
  }),
};

/**
 * A callback is reported only if all its components are on the page, because otherwise it may be for another page.
 * It is not reported if another callback already writes one of its Outputs.
 */
const absentCallback: Check = async (page) => {
  const { absentCallbacks } = await page.declarations();
  const written = new Set(page.callbacks.flatMap(({ outputs }) => outputs.map(formatProp)));
  return absentCallbacks.flatMap(({ name, place, ends, obstacle, holder, related }) => {
    const outputs = ends
      .filter(({ role }) => role === 'Output')
      .map(({ id, prop }) => formatProp({ id: idText(id), prop }));
    if (!ends.every(({ id }) => page.has(id)) || outputs.some((output) => written.has(output))) return [];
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
