import type { Place } from '../diagnostics/places';
import { fileOf, withSlashes } from '../utils/files';
import type { Preferences } from './preferences';

const TEMPLATES = {
  'VS Code': 'vscode://file{path}:{line}:{column}',
  Cursor: 'cursor://file{path}:{line}:{column}',
  PyCharm: 'pycharm://open?file={path}&line={line}',
};

/** PyCharm registers its scheme on macOS alone. Elsewhere a plugin opens files for its built-in web server. */
const PYCHARM_PLUGIN = 'http://localhost:63342/api/file?file={path}&line={line}&column={column}';

export const needsPyCharmPlugin = ({ editor }: Preferences) =>
  editor === 'PyCharm' && !navigator.userAgent.includes('Mac');

function templateOf(preferences: Preferences): string {
  if (preferences.editor === 'other') return preferences.editorUrl;
  return needsPyCharmPlugin(preferences) ? PYCHARM_PLUGIN : TEMPLATES[preferences.editor];
}

export const EDITOR_SCHEMES =
  'vscode vscode-insiders vscodium cursor windsurf positron zed pycharm idea jetbrains subl txmt mvim nvim emacs http https'.split(
    ' ',
  );

export function isEditorUrl(template: string): boolean {
  return EDITOR_SCHEMES.some((scheme) => template.startsWith(`${scheme}://`));
}

export function editorUrl(
  place: Place,
  preferences: Preferences,
  sourceRoots: Record<string, unknown>,
): string | undefined {
  const { serverFolder, localFolder } = preferences;
  const template = templateOf(preferences);
  const onServer = withSlashes(fileOf(place.path ?? '', sourceRoots) ?? '');
  const from = withSlashes(serverFolder);
  const path =
    from && localFolder && onServer.startsWith(`${from}/`)
      ? withSlashes(localFolder) + onServer.slice(from.length)
      : onServer;
  // A network path is refused, because it would make the editor log in to that server.
  if (!isEditorUrl(template) || !/^(\/(?!\/)|[a-z]:\/)/i.test(path)) return undefined;
  const encoded = path
    .toWellFormed()
    .split('/')
    .map(encodeURIComponent)
    .join('/')
    .replace(/^([a-z])%3A/i, '$1:');
  const needsSlash = template.includes('file{path}') && !encoded.startsWith('/');
  const values = { path: needsSlash ? `/${encoded}` : encoded, line: place.line ?? 1, column: place.column ?? 1 };
  return template.replace(/\{(path|line|column)\}/g, (_, name: keyof typeof values) => String(values[name]));
}
