import type { Explain, ReactRule } from '../../diagnosis/reactRule';

const FORMS = [
  /(?<child><\w+>|text nodes|[Ww]hitespace text nodes) cannot (?:be|appear as) a (?:child|descendant) of <(?<parent>\w+)>/i,
  /<(?<parent>\w+)> cannot contain a nested (?<child><\w+>)/,
];

function fixFor(child: string, parent: string): string {
  if (parent === 'table') return 'Put a `<tbody>` around the rows.';
  if (/^(tbody|thead|tfoot|tr)$/.test(parent)) {
    return child.startsWith('<')
      ? `Put it into ${parent === 'tr' ? 'a `<td>`' : 'a `<tr>` and a `<td>`'}, or use a fragment, \`<>\`, to group rows.`
      : 'Remove the text or the space. `count && …` renders a 0 when the count is zero, so write `count > 0 && …`.';
  }
  if (parent === 'p')
    return 'Make the outer one a `<div>`, or the inner one a `<span>`. A component such as `Typography` takes `component="div"`.';
  return `Put them side by side, or make one of them a \`<span>\`. In many libraries, a trigger component has the prop \`asChild\` for this case.`;
}

const invalidNesting: Explain = ({ text }) => {
  const { child, parent } = FORMS.map((form) => form.exec(text)?.groups).find(Boolean) ?? {};
  if (!child || !parent) return undefined;
  const cause = `HTML does not allow ${child.startsWith('<') ? `\`${child}\`` : 'text'} inside \`<${parent}>\`. A browser that parses this HTML moves it to another place.`;
  return { explanation: { cause, fix: fixFor(child, parent) } };
};

export default {
  id: 'invalid-nesting',
  title: 'An element is inside a parent that HTML does not allow',
  explain: invalidNesting,
} satisfies ReactRule;
