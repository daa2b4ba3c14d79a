import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';

const bundles = new Map<string, Promise<string>>();

async function buildScript(name: string): Promise<string> {
  const entry = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  const built = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, minify: false, lib: { entry, formats: ['iife'], name: 'bundle' } },
  });
  return (built as Rolldown.RolldownOutput[])[0]?.output[0].code ?? '';
}

/** A module of this folder with all that it imports, as a script that puts its exports in the variable `bundle`. */
export function bundleOf(name: 'dashRules' | 'reactRules' | 'recorder'): Promise<string> {
  const bundle = bundles.get(name) ?? buildScript(name);
  bundles.set(name, bundle);
  return bundle;
}
