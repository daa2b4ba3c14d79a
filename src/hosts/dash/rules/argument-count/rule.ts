import { codeList } from '../../../../diagnostics/words';
import { plural } from '../../../../utils/plural';
import type { DashRule, Explain } from '../../diagnosis/dashRule';

const argumentCount: Explain = ({ fault: { call, trace }, callback, subject, app }) => {
  if (!call?.unfitSignature || trace.type !== 'TypeError') return undefined;
  const { parameters, keywords } = call.unfitSignature;
  const places = callback && [app.placeOfCallback(callback, 'definition')];
  if (keywords.length) {
    const cause = `Dash passes ${codeList(keywords)} by name, but the parameters of ${subject} are ${codeList(parameters) || 'missing'}.`;
    const fix = 'Give the parameters the same names as the keys in the decorator.';
    return { places, placesLead: true, explanation: { cause, fix } };
  }
  const count = (role: string) => call.arguments.filter((argument) => argument.role === role).length;
  const given = [plural(count('Input'), 'Input'), count('State') && plural(count('State'), 'State')]
    .filter(Boolean)
    .join(' and ');
  const unnamed = call.arguments.filter(({ name }) => !name).map(({ source }) => source);
  const unfilled = parameters.filter((parameter) => !call.arguments.some(({ name }) => name === parameter));
  return {
    places,
    // Any frame of the user's belongs to a decorator, which only passed the arguments on.
    placesLead: true,
    explanation: {
      cause: `${subject} has ${plural(parameters.length, 'parameter')}, but its decorator lists ${given}. Dash passes one value for each, in order.`,
      fix: unnamed.length
        ? `Add a parameter for ${codeList(unnamed)}.`
        : `Remove ${codeList(unfilled)}, or add an Input or State for ${unfilled.length > 1 ? 'each' : 'it'}.`,
    },
  };
};

export default {
  id: 'argument-count',
  title: "A callback's parameters do not match its Inputs and State",
  overrides: ['swapped-parameters'],
  explain: argumentCount,
} satisfies DashRule;
