import type { Explain, ReactRule } from '../../diagnosis/reactRule';
import { labelled } from '../../diagnosis/sources';

const ORDER = /Rendered (more|fewer) hooks|change in the order of Hooks|Expected static flag was missing/;
const OUTSIDE = /Invalid hook call|Cannot read properties of null \(reading 'use\w*'\)/;

const hookOrder: Explain = ({ text, thrownAt, component }) => {
  if (OUTSIDE.test(text) && thrownAt) {
    const hook = /\b(use[A-Z]\w*)\(/.exec(thrownAt.text)?.[1];
    // If the hook is in a valid place, the cause is two copies of React, or a component that is called as a function.
    const isInPlace = thrownAt.scope?.hooks.some(({ line }) => line === thrownAt.line);
    const cause = `\`${hook}\` is called from a handler, a class or a plain function. Hooks only work while a function component renders.`;
    return hook && !isInPlace
      ? { explanation: { cause, fix: `Call \`${hook}\` at the top of the component, and use its result here.` } }
      : undefined;
  }
  const site = ORDER.test(text)
    ? [thrownAt, component].find((one) => one?.scope?.hooks.some(({ skippedBy }) => skippedBy))
    : undefined;
  const skipped = site?.scope?.hooks.find(({ skippedBy }) => skippedBy);
  if (!site || !skipped) return undefined;
  return {
    places: [labelled(site, skipped.line, 'this hook is sometimes skipped')],
    explanation: {
      cause: `Because of line ${skipped.skippedBy}, \`${site.scope?.name}\` calls \`${skipped.hook}\` in some renders and not in others. React identifies hooks by their order, so the order must be the same in every render.`,
      fix: `Move \`${skipped.hook}\` above line ${skipped.skippedBy}, and put any condition inside it.`,
    },
  };
};

export default {
  id: 'hook-order',
  title: 'A hook that is skipped in some renders, or called outside a component',
  explain: hookOrder,
} satisfies ReactRule;
