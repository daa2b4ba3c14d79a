import type { Case, DashRule, Explain } from '../../diagnosis/dashRule';

/** The URL of the file that a fault may be about. A script that is really a page fails on its first `<`. */
function suspectOf({ fault: { kind, trace, request }, facts }: Case): string | undefined {
  if (request && trace.type === 'NotFound') return new URL(request.url, location.href).href;
  return kind === 'uncaught' && trace.type === 'SyntaxError' ? trace.frames[0]?.path : facts.resource;
}

const missingFile: Explain = async (given) => {
  const url = suspectOf(given);
  if (!url) return undefined;
  const asset = (await given.app.assets()).assets.find((one) => one.status === 'failed' && one.url.startsWith(url));
  if (!asset?.explanation) return undefined;
  return {
    explanation: asset.explanation,
    places: [asset.place && { label: 'the app refers to it here', place: asset.place }],
    placesLead: true,
  };
};

export default {
  id: 'missing-file',
  title: 'A script or a stylesheet that does not load',
  explain: missingFile,
} satisfies DashRule;
