/** The imports that the code in a fix may need. */
import type { Fix, Import } from '../../../../diagnostics/fix';
import type { App } from '../dashRule';

/** The modules that fixes often need, keyed by the name that the suggested code uses. */
const MODULES = {
  base64: { module: 'base64' },
  dash: { module: 'dash' },
  go: { module: 'plotly.graph_objects', alias: 'go' },
  io: { module: 'io' },
  json: { module: 'json' },
  np: { module: 'numpy', alias: 'np' },
  pd: { module: 'pandas', alias: 'pd' },
} satisfies Record<string, Import>;

/** Makes a fix whose code uses these modules. Most apps have only `from dash import …`, so `dash` is one of them. */
export function needing(names: (keyof typeof MODULES)[], message: string): Fix {
  return { message, imports: names.map((name) => MODULES[name]) };
}

/** Marks the modules that a fix needs and the file at `path` has not imported. */
export async function withMissingImports(fix: Fix, path: string | undefined, app: App): Promise<Fix> {
  const imported = fix.imports && path && (await app.declarations()).importedModules?.[path];
  if (!imported) return fix;
  const isMissing = ({ module, alias = module, name }: Import) => !name && !imported.includes(alias);
  return { ...fix, imports: fix.imports?.map((one) => ({ ...one, isMissing: isMissing(one) })) };
}
