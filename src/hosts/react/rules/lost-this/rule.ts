import { userFrame } from '../../../../diagnostics/trace';
import type { Explain, ReactRule } from '../../diagnosis/reactRule';
import { labelled } from '../../diagnosis/sources';

const lostThis: Explain = ({ text, thrownAt: site, fault }) => {
  const member = /^TypeError: Cannot read properties of undefined \(reading '(\w+)'\)/.exec(text)?.[1];
  const owners = member ? [...(site?.text.matchAll(new RegExp(`(\\S{0,4})\\.${member}\\b`, 'g')) ?? [])] : [];
  if (!site || !owners.length || owners.some(([, owner]) => owner !== 'this')) return undefined;
  if (!/\bextends [\w.]*Component\b/.test(site.file.text)) return undefined;
  const method = userFrame(fault.trace)?.function?.split('.').at(-1);
  const passed = site.file.functions
    .flatMap(({ elements }) => elements)
    .find(({ attributes }) => Object.values(attributes).includes(`this.${method}`));
  if (!passed) {
    return {
      explanation: {
        cause: '`this` is `undefined` here: a method or a `function` that is passed on is called without its object.',
        fix: 'Write it as an arrow function, `() => { … }`, which keeps the `this` of the class around it.',
      },
    };
  }
  return {
    places: [labelled(site, passed.line, `${method} is passed on here`)],
    placesLead: false,
    explanation: {
      cause: `\`this.${method}\` is passed on without its object, so \`this\` is \`undefined\` when it is called.`,
      fix: `Declare it as an arrow function: \`${method} = () => { … }\`.`,
    },
  };
};

export default {
  id: 'lost-this',
  title: "A class's method that is called without its object",
  overrides: ['undefined-data'],
  explain: lostThis,
} satisfies ReactRule;
