import type { DashRule, Explain } from '../../diagnosis/dashRule';

const pageFunction: Explain = ({ fault: { trace }, facts: { declared } }) => {
  const page = declared?.page;
  if (!page || trace.type !== 'TypeError' || !trace.message.includes(`${page.function}()`)) return undefined;
  const places = [{ label: `${page.function} is defined here`, place: page.place }];
  const unexpected = /unexpected keyword argument '(.*?)'/.exec(trace.message)?.[1];
  const missing = /missing \d+ required .*?: '(.*?)'/.exec(trace.message)?.[1];
  if (unexpected) {
    const passed = page.routingInputs.includes(unexpected)
      ? `\`routing_callback_inputs\` has \`${unexpected}\` in it. Dash Pages passes that to every page, including`
      : `The page's address has \`${unexpected}\` in it. Dash Pages passes each variable of the address`;
    return {
      places,
      explanation: {
        cause: `${passed} to \`${page.function}\`, which has no such parameter.`,
        fix: `Add \`**kwargs\` to the parameters of \`${page.function}\`, and \`${unexpected}=None\` if it needs that one.`,
      },
    };
  }
  if (!missing) return undefined;
  const obstacle = page.isVisit
    ? `this page's address does not contain \`${missing}\`, so Dash Pages cannot pass it`
    : "Dash first calls each page's function once with no arguments, to find the ids of its components";
  return {
    places,
    explanation: {
      cause: `\`${page.function}\` needs \`${missing}\`, but ${obstacle}.`,
      fix: `Give the parameter a default value: \`${missing}=None\`.`,
    },
  };
};

export default {
  id: 'page-function',
  title: "The parameters of a page's layout function do not match the page's address",
  explain: pageFunction,
} satisfies DashRule;
