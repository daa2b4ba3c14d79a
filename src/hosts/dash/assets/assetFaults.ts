import type { AssetReport } from '../../../model/assets';
import type { Insight } from '../../../model/insight';
import { asText } from '../../../model/shapes';

/** The URL of the file that a fault may be about. A script that is really a page fails on its first `<`. */
function suspectOf({ kind, trace, request, evidence }: Insight): string | undefined {
  if (kind === 'resource') return asText(evidence?.url);
  if (request && trace.type === 'NotFound') return new URL(request.url, location.href).href;
  return kind === 'uncaught' && trace.type === 'SyntaxError' ? trace.frames[0]?.path : undefined;
}

/** Adds why a file did not load, and the line of the app that names it. */
export async function withAssetCause(insight: Insight, read: () => Promise<AssetReport>): Promise<Insight> {
  const url = suspectOf(insight);
  const asset = url && (await read()).assets.find((one) => one.status === 'failed' && one.url.startsWith(url));
  if (!asset) return insight;
  const places = asset.place ? [{ label: 'the app names it here', place: asset.place }] : [];
  return {
    ...insight,
    explanation: asset.explanation,
    places,
    trace: { ...insight.trace, frames: asset.place ? [] : insight.trace.frames },
  };
}
