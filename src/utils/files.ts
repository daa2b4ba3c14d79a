import { withoutQuery } from './withoutQuery';

export const withSlashes = (path: string) => path.replaceAll('\\', '/').replace(/\/$/, '');

/** Unlike `decodeURIComponent`, it does not throw on a broken sequence. */
function decodePath(path: string): string {
  return path.replace(/(%[0-9a-f]{2})+/gi, (codes) => new URLSearchParams(`_=${codes}`).get('_') ?? '');
}

/** A browser's frame has a URL, which the server's source roots turn into a file. */
export function fileOf(path: string, sourceRoots: Record<string, unknown>): string | undefined {
  if (path.startsWith('file:///')) return decodePath(path.replace(/^file:\/\/(\/(?=[a-z]:))?/i, ''));
  if (!/^https?:/.test(path)) return path;
  const served = withoutQuery(path).replace(/^https?:\/\/[^/]*/, '');
  const prefix = Object.keys(sourceRoots).find((start) => served.startsWith(start));
  const name = decodePath(served.slice(prefix?.length));
  return prefix && /\.\w+$/.test(name) ? `${sourceRoots[prefix]}/${name}` : undefined;
}
