/** Tracks the app's own modules as Vite serves them. No other file is ever outlined. */
import { relative } from 'node:path';
import type { ViteDevServer } from 'vite';
import type { FileOutline } from '../../../protocol/outline';
import { readSource } from './serverTrace';

const SCRIPT = /\.[cm]?[jt]sx?$/;

/** A router may split a file into parts, and gives each a query. */
export function fileOf(id: string): string | undefined {
  const [file = '', query = ''] = id.split('?');
  const isOwn = SCRIPT.test(file) && !/^\0|[\\/]node_modules[\\/]|[\\/]dist[\\/][^\\/]+$/.test(file);
  return isOwn && !/\b(raw|url|worker)\b/.test(query) ? file : undefined;
}

export function createAppModules(server: ViteDevServer) {
  const { root, base } = server.config;
  /** The files, by both their URL path and their file path. */
  const files = new Map<string, string>();

  return {
    /** Registers a file and returns the path of its URL. */
    add(file: string): string {
      const url = encodeURI(
        file.startsWith(`${root}/`) ? base + file.slice(root.length + 1) : `${base}@fs/${file.replace(/^\//, '')}`,
      );
      files.set(url, file).set(file, file);
      return url;
    },
    /** Outlines a module or, with `from`, the module that it imports under that name. */
    async outline(module: string, from: string): Promise<FileOutline | null> {
      const importer = files.get(module);
      const resolved =
        importer && from ? await server.environments.client.pluginContainer.resolveId(from, importer) : undefined;
      const file = from ? files.get(resolved?.id ?? '') : importer;
      const text = file && readSource(file);
      if (!file || text === undefined) return null;
      const { outlineFile } = await import('../outline/fileOutline');
      return outlineFile(relative(root, file).replaceAll('\\', '/'), file, text);
    },
  };
}
