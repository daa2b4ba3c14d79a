import { formatProp } from '../../model/callbacks';
import type { Explanation } from '../../model/insight';
import { plural } from '../../model/plural';
import { asList, asNumber, asText, isRecord } from '../../model/shapes';
import { nearest } from '../nearest';
import type { Rule } from '../rule';
import { codeList, oneOfType } from '../words';

/** For Outputs that are given as a dict. */
function explainKeys(returned: Record<string, unknown>, subject: string): Explanation | undefined {
  const [wanted, given] = [asList(returned.wantedKeys, asText), asList(returned.givenKeys, asText)];
  if (!returned.givenKeys) {
    const cause = `The Outputs of ${subject} are a dict, but it returned ${oneOfType(returned.type)}.`;
    return { cause, fix: `Return a dict with the keys ${codeList(wanted)}.` };
  }
  const lacking = wanted.filter((key) => !given.includes(key));
  const extra = given.filter((key) => !wanted.includes(key));
  if (!lacking.length && !extra.length) return undefined;
  const slip = extra.find((key) => nearest(key, lacking));
  const differences = [lacking.length && `lacks ${codeList(lacking)}`, extra.length && `has ${codeList(extra)}`];
  return {
    cause: `The dict that ${subject} returned must have the keys of its Outputs, but it ${differences.filter(Boolean).join(' and ')}.`,
    fix: slip
      ? `Write \`${nearest(slip, lacking)}\` for \`${slip}\`.`
      : `Return exactly ${codeList(wanted)}. Use \`dash.no_update\` for one that should stay as it is.`,
  };
}

function explain(returned: Record<string, unknown>, outputs: string[], subject: string): Explanation | undefined {
  const [wanted, given] = [returned.wanted, returned.given].map((list): unknown[] => (Array.isArray(list) ? list : []));
  const length = asNumber(returned.length);
  const single = returned.type === 'NoneType' ? '`None`' : `a single \`${returned.type}\``;
  if (!outputs.length) {
    return {
      cause: `${subject} has no Output, but returned a value.`,
      fix: 'Add an Output for it, or remove the `return`.',
    };
  }
  if (returned.wantedKeys) return explainKeys(returned, subject);
  if (returned.isMulti && length !== outputs.length) {
    const forgot =
      returned.type === 'NoneType' ? ' Check that every path through the function ends in a `return`.' : '';
    return {
      cause: `${subject} has ${plural(outputs.length, 'Output')} (${codeList(outputs)}), but returned ${length === undefined ? single : plural(length, 'value')}.`,
      fix:
        outputs.length === 1
          ? 'The Output is written inside a list, so return `[value]`, or remove the brackets around the Output.'
          : `Return one value for each Output, in that order. Use \`dash.no_update\` for one that should stay as it is.${forgot}`,
    };
  }
  const index =
    wanted?.findIndex((count, at) => count !== null && given?.[at] !== 'skipped' && given?.[at] !== count) ?? -1;
  const [matches, got] = [asNumber(wanted?.[index]), asNumber(given?.[index])];
  if (matches === undefined) return undefined;
  return {
    cause: `\`${outputs[index]}\` matches ${plural(matches, 'component')} now, but ${subject} returned ${got === undefined ? 'a single value' : plural(got, 'value')} for it.`,
    fix: 'An Output with `ALL` needs a list with one value for each matching component.',
  };
}

export const returnShape: Rule = ({ fault: { trace }, evidence, callback, subject }) => {
  const isAboutShape =
    /^(Schema\w+Error|InvalidCallbackReturnValue)$/.test(trace.type) && !trace.message.includes('JSON');
  if (!isAboutShape || !callback || !isRecord(evidence.returned)) return undefined;
  const explanation = explain(evidence.returned, callback.outputs.map(formatProp), subject);
  return {
    explanation: explanation ?? {
      cause: `What ${subject} returned (${oneOfType(evidence.returned.type)}) does not have the shape of its Outputs.`,
      fix: 'Return one value for each Output, grouped exactly as the Outputs are in the decorator.',
    },
  };
};
