import { lineTextOf, userFrame } from '../../../../diagnostics/trace';
import type { DashRule, Explain } from '../../diagnosis/dashRule';
import { usingDash } from '../../diagnosis/python/imports';
import { operandsOf } from '../../diagnosis/python/operands';

const GUARD = usingDash(
  'Start the function with `if not dash.ctx.triggered_id: return dash.no_update`, or add `prevent_initial_call=True` to the callback.',
);
const WHY = 'Dash calls every callback once when the page loads, and that call has no trigger';

const noTrigger: Explain = async (given) => {
  const { fault, facts, callback, app } = given;
  const { type, message } = fault.trace;
  const frame = userFrame(fault.trace);
  if (
    !fault.call ||
    !callback ||
    !frame ||
    !/^(Type|Attribute|Key|Index|Value|JSONDecode|UnboundLocal)Error$/.test(type)
  )
    return undefined;
  const source = (await app.sourceOf(callback))?.source?.lines ?? [];
  const readsTrigger = (line: string) => /\.triggered(_id|_prop_ids)?\b/.test(line);
  const holders = source.filter(readsTrigger).flatMap((line) => /^\s*(\w+)(?:, \w+)? *=[^=]/.exec(line)?.[1] ?? []);
  const trigger = operandsOf(given).find(({ code }) => /\.triggered_id$/.test(code) || holders.includes(code));

  if (fault.call.trigger.length) {
    const isPlainId =
      trigger?.value?.type === 'str' &&
      /^(string indices|'str' object has no attribute)/.test(message) &&
      trigger.use.isFailing;
    if (!isPlainId || !/triggered_id/.test(source.join())) return undefined;
    const cause = `\`${trigger.code}\` is the text \`${trigger.value?.text}\` this time. It is a dict only when the component that triggered the callback has a dict as its id.`;
    return { explanation: { cause, fix: `Test \`if isinstance(${trigger.code}, dict)\` first.` } };
  }
  if (
    trigger &&
    /^(None|''|'\.')$/.test(trigger.value?.text ?? '') &&
    /None|''|'\.'|Expecting value|unpack/.test(message)
  ) {
    return { explanation: { cause: `\`${trigger.code}\` is \`${trigger.value?.text}\`, because ${WHY}.`, fix: GUARD } };
  }
  const unset = facts.expression?.unsetVariable;
  const isSetInBranch = unset?.setters.some(
    ({ order, block }) => order === 'earlier' && /^(if|match)$/.test(block?.keyword ?? ''),
  );
  const isUnset = isSetInBranch && source.some(readsTrigger);
  if (!isUnset && !(readsTrigger(lineTextOf(frame)) && /Expecting value|out of range|^''$/.test(message)))
    return undefined;
  const effect = isUnset ? `None of the branches that set \`${unset?.name}\` ran` : 'There is no trigger to read';
  return { explanation: { cause: `${effect}, because ${WHY}.`, fix: GUARD } };
};

export default {
  id: 'no-trigger',
  title: 'The trigger is read on the first call, when there is none',
  overrides: ['missing-key'],
  explain: noTrigger,
} satisfies DashRule;
