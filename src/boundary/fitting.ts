import type * as ReactTypes from 'react';

type Wrapper = [tag: string, attributes?: object];

const CELL: Wrapper = ['td', { colSpan: 100 }];

/** The wrapper elements that valid HTML requires between these elements and a red box. */
const WRAPPERS: Record<string, Wrapper[]> = {
  table: [['tbody'], ['tr'], CELL],
  thead: [['tr'], CELL],
  tbody: [['tr'], CELL],
  tfoot: [['tr'], CELL],
  tr: [['td']],
  ul: [['li', { style: { listStyle: 'none' } }]],
  ol: [['li', { style: { listStyle: 'none' } }]],
};
const IN_SVG: Wrapper[] = [['foreignObject', { width: 260, height: 90 }]];

/** These elements can hold only text, or nothing visible. */
const TAKES_NO_BOX = /^(head|colgroup|textarea|title|option|text|tspan|defs)$/;

/** Elements in which a `div`, or a button, is not allowed. */
export const isInline = (around: string[]) => around.some((tag) => /^(p|button|a|label)$/.test(tag));

/** `around` lists the tags around the box, innermost first. */
export function fitted(
  React: typeof ReactTypes,
  box: ReactTypes.ReactElement,
  label: string,
  around: string[],
): ReactTypes.ReactNode {
  const [parent = ''] = around;
  if (/^(select|optgroup|datalist)$/.test(parent))
    return React.createElement('option', { disabled: true, 'data-devbar': 'crashed' }, `${label} crashed`);
  if (TAKES_NO_BOX.test(parent)) return null;
  const isInSvg = around.find((tag) => tag === 'svg' || tag === 'foreignObject') === 'svg';
  const wrappers = isInSvg ? IN_SVG : (WRAPPERS[parent] ?? []);
  return wrappers.reduceRight<ReactTypes.ReactElement>(
    (inner, [tag, attributes]) => React.createElement(tag, attributes, inner),
    box,
  );
}
