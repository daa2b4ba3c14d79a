import { type Insight, mainPlace } from '../../../../diagnostics/insight';
import type { App } from '../dashRule';

const NAMES_DASH = /\bdash\.(no_update|ctx|page_container|register_page)\b/;

/** Most apps have only `from dash import …`, where a fix with `dash.no_update` would bring a NameError. */
export async function withNeededImport(insight: Insight, app: App): Promise<Insight> {
  const { explanation } = insight;
  const path = mainPlace(insight)?.path;
  const [used] = NAMES_DASH.exec(explanation?.fix ?? '') ?? [];
  if (!explanation || !path || !used) return insight;
  const { filesWithDash } = await app.declarations();
  if (!filesWithDash || filesWithDash.includes(path)) return insight;
  const fix = `${explanation.fix} For \`${used}\`, the file needs \`import dash\`.`;
  return { ...insight, explanation: { ...explanation, fix } };
}
