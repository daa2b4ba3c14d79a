/**
 * Tracks the files that Vite cannot build. Vite announces an error when a page asks for the file, and never says that
 * it is over. So after each change the broken files are built again, which also finds the imports of a deleted file.
 */
import { existsSync } from 'node:fs';
import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from 'vite';
import { FIXED_EVENT } from '../../model/earlyScript';
import { withoutQuery } from '../../utils/withoutQuery';
import { type BuildError, describeBuildError } from '../core/buildErrors';
import type { OpenErrors } from '../core/openErrors';

/** An editor may write a file in several steps, and Vite must have seen the change first. */
const SETTLE_MS = 100;

interface Built {
  environment: DevEnvironment;
  module: EnvironmentModuleNode;
}

/** The modules, and all that import them directly or through others. */
function withImporters(modules: Built[]): EnvironmentModuleNode[] {
  const found = new Set(modules.map(({ module }) => module));
  for (const module of found) for (const importer of module.importers) found.add(importer);
  return [...found];
}

const isEntry = (module: EnvironmentModuleNode) => [...module.importers].every((importer) => importer === module);

/** Vite's own errors with a code, such as one for an outdated dependency, say nothing about the file. */
const isAboutTheFile = (error: unknown): error is BuildError => error instanceof Error && 'plugin' in error;

export function trackBrokenModules(server: ViteDevServer, errors: OpenErrors) {
  /** Each broken file, with the entry modules that led to it when it broke. */
  const broken = new Map<string, EnvironmentModuleNode[]>();
  const deleted = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let checking = Promise.resolve();

  function modulesOf(file: string): Built[] {
    return Object.values(server.environments).flatMap((environment) =>
      [...(environment.moduleGraph.getModulesByFile(file) ?? [])].map((module) => ({ environment, module })),
    );
  }

  function markBroken(file: string, error: BuildError): boolean {
    // A file that has just lost its last importer would look like an entry itself.
    const entries = withImporters(modulesOf(file)).filter((one) => isEntry(one) && one.file !== file);
    broken.set(file, [...new Set([...(broken.get(file) ?? []), ...entries])]);
    return errors.set(file, describeBuildError(error));
  }

  function markFixed(file: string) {
    broken.delete(file);
    errors.resolve(file);
    server.environments.client.hot.send(FIXED_EVENT);
  }

  function isImported(file: string): boolean {
    const entries = broken.get(file) ?? [];
    return !entries.length || withImporters(modulesOf(file)).some((one) => entries.includes(one));
  }

  async function buildError(file: string): Promise<BuildError | undefined> {
    // A module without an id stands for a file that is only watched, such as a Sass partial.
    for (const { environment, module } of modulesOf(file).filter(({ module }) => module.id)) {
      try {
        await environment.transformRequest(module.url);
      } catch (error) {
        if (isAboutTheFile(error)) return error;
      }
    }
    return undefined;
  }

  /** Vite keeps the importers of a deleted file as they were built, so the page would only get a 404. */
  function invalidateImporters(file: string): string[] {
    return modulesOf(file).flatMap(({ environment, module }) =>
      [...module.importers].flatMap((importer) => {
        environment.moduleGraph.invalidateModule(importer);
        return importer.file ?? [];
      }),
    );
  }

  async function check() {
    const importers = [...deleted].filter((file) => !existsSync(file)).flatMap(invalidateImporters);
    deleted.clear();
    for (const file of new Set([...broken.keys(), ...importers])) {
      const error = isImported(file) && existsSync(file) ? await buildError(file) : undefined;
      if (error && (broken.has(file) || importers.includes(file))) markBroken(file, error);
      else if (broken.has(file)) markFixed(file);
    }
  }

  function checkSoon() {
    clearTimeout(timer);
    timer = setTimeout(() => {
      checking = checking.then(check).catch(() => {});
    }, SETTLE_MS).unref();
  }

  function onFileEvent(event: string, path: string) {
    // The module graph writes every path with forward slashes.
    if (event === 'unlink') deleted.add(path.replaceAll('\\', '/'));
    if (deleted.size || broken.size) checkSoon();
  }
  server.watcher.on('all', onFileEvent);

  return {
    /** A page has asked for a file that Vite could not build. */
    report(error: BuildError): void {
      const file = withoutQuery(error.id ?? error.loc?.file ?? '');
      if (!markBroken(file, error)) errors.repeat(file);
      // While this file is broken, the page cannot request the files that it imports.
      const isBehindIt = (other: string) => withImporters(modulesOf(other)).some((one) => one.file === file);
      for (const other of broken.keys()) if (other !== file && isBehindIt(other)) errors.repeat(other);
    },
    /** A module's imports are known only once it has been served. Vite's own pruning misses React's, which import themselves. */
    dropUnused(): void {
      for (const file of broken.keys()) if (!isImported(file)) markFixed(file);
    },
    stop(): void {
      clearTimeout(timer);
      server.watcher.off('all', onFileEvent);
    },
  };
}
