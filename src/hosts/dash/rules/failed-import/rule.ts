import type { DashRule, Explain } from '../../diagnosis/dashRule';

const failedImport: Explain = async ({ fault, facts, app }) => {
  if (fault.kind !== 'resource' || fault.severity !== 'warning') return undefined;
  const place = (await app.assets()).assets.find(({ url }) => url === facts.resource)?.place;
  return {
    places: [place && { label: 'the app refers to it here', place }],
    explanation: {
      cause:
        'An `@import` in this stylesheet failed. Usually it is a web font that cannot be downloaded. The rest of the stylesheet still works.',
      fix: 'Check the address after `@import`. To work without a network, download that file into the assets folder.',
    },
  };
};

export default {
  id: 'failed-import',
  title: 'A stylesheet works, but a font or a file that it imports does not load',
  explain: failedImport,
} satisfies DashRule;
