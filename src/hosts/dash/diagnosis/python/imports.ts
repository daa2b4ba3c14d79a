/** The imports that the code in a fix may need. */
import type { Fix, Import } from '../../../../diagnostics/fix';
import type { App } from '../dashRule';

export const DASH: Import = { module: 'dash' };

/** For a fix whose code uses the module `dash`, as `dash.no_update` does. Most apps only have `from dash import …`. */
export const usingDash = (message: string): Fix => ({ message, imports: [DASH] });

/** Marks the imports of a fix that the file at `path` does not have. */
export async function withMissingImports(fix: Fix, path: string | undefined, app: App): Promise<Fix> {
  const { filesWithDash } = fix.imports && path ? await app.declarations() : {};
  if (!path || !filesWithDash || filesWithDash.includes(path)) return fix;
  return { ...fix, imports: fix.imports?.map((one) => ({ ...one, isMissing: one.module === 'dash' && !one.name })) };
}
