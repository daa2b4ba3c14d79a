import { codeList } from '../../../../diagnostics/words';
import type { DashRule, Explain } from '../../diagnosis/dashRule';

/** In the order of Dash's own template. Dash names a placeholder, or what it should have put into the page. */
const PLACEHOLDERS = [
  { name: '{%app_entry%}', product: '#react-entry-point', where: 'in `<body>`, where the app should appear' },
  { name: '{%config%}', product: '#_dash-config', where: 'at the end of `<body>`, before `{%scripts%}`' },
  { name: '{%scripts%}', product: 'dash-renderer', where: 'at the end of `<body>`, after `{%config%}`' },
  { name: '{%renderer%}', product: 'new DashRenderer', where: 'last in `<body>`, after `{%scripts%}`' },
];

const missingPlaceholder: Explain = ({ fault: { trace }, facts: { declared } }) => {
  const missing = PLACEHOLDERS.filter(
    ({ name, product }) => trace.message.includes(name) || trace.message.includes(product),
  );
  if (trace.type !== 'InvalidIndexException' || !missing.length) return undefined;
  return {
    places: [declared?.template && { label: 'the template is set here', place: declared.template }],
    explanation: {
      cause: `The index template does not have ${codeList(missing.map(({ name }) => name))}, so Dash cannot start in the page.`,
      fix: missing.map(({ name, where }) => `Put \`${name}\` ${where}.`).join(' '),
    },
  };
};

export default {
  id: 'missing-placeholder',
  title: 'An index template without one of its placeholders',
  explain: missingPlaceholder,
} satisfies DashRule;
