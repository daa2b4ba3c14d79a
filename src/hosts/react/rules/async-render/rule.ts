import type { Explain, ReactRule } from '../../diagnosis/reactRule';
import { labelled } from '../../diagnosis/sources';

const OF_COMPONENT = /async Client Component|suspended by an uncached promise|found: \[object Promise\]/;
const OF_EFFECT =
  /must not return anything besides a function|^TypeError: (destroy|func|lastEffect|updateQueue|\w+\.apply) is not a function/;

const asyncRender: Explain = ({ text, component: site }) => {
  const scope = site?.scope;
  if (!site || !scope) return undefined;
  if (OF_COMPONENT.test(text) && scope.isAsync) {
    return {
      places: [labelled(site, scope.line, `${scope.name} is defined here`)],
      explanation: {
        cause: `\`${scope.name}\` is an \`async\` function, so it returns a promise. In the browser, a component must return its elements immediately.`,
        fix: 'Remove `async`. Load the data in a `useEffect`, and keep it in state.',
      },
    };
  }
  const effects = OF_EFFECT.test(text) ? scope.hooks.filter(({ hook }) => /^use(Layout)?Effect$/.test(hook)) : [];
  const effect =
    effects.find(({ isAsync }) => isAsync) ??
    (effects.length === 1 && /must not return/.test(text) ? effects[0] : undefined);
  if (!effect) return undefined;
  const reason = effect.isAsync ? 'is `async`, so it returns a promise' : 'returns a value';
  return {
    places: [labelled(site, effect.line, 'the effect is here')],
    explanation: {
      cause: `This effect ${reason}, but React expects an effect to return either a clean-up function or nothing.`,
      fix: effect.isAsync
        ? 'Declare an `async function load() { … }` inside a plain effect, and call it there.'
        : 'Put braces around its body, and return nothing.',
    },
  };
};

export default {
  id: 'async-render',
  title: 'An async component, or an async function as an effect',
  explain: asyncRender,
} satisfies ReactRule;
