/** `dash-devbar/vite` */
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';
import { fileOf } from '../core/appModules';
import { type DevbarOptions, isSwitchedOff, requireKnownRules } from '../core/endpoint';
import { registrationFor } from '../core/registration';
import { DECLARES_SERVER_FUNCTIONS, withWatchedFunctions } from '../core/serverFunctions';
import { readSource } from '../core/serverTrace';
import { CLIENT_ID, clientModule } from './viteClient';
import { attachTo } from './viteServer';

export type { DevbarOptions };

export interface PluginOptions extends DevbarOptions {
  /** Whether each of the app's components gets a boundary, and so a red box when it crashes. Default: true. */
  boundaries?: boolean;
}

const MAY_HAVE_COMPONENTS = /react|jsx/;

/**
 * Keeps the bundled config's source map. Vite runs the config, and any API in it, from a file that it deletes at once.
 */
function readBundledConfig(): Map<string, string> {
  const folder = resolve('node_modules/.vite-temp');
  try {
    const urls = readdirSync(folder).map((name) => pathToFileURL(resolve(folder, name)).href);
    return new Map(urls.map((url) => [url, readSource(url) ?? '']));
  } catch {
    return new Map();
  }
}

function withRegistration(code: string, id: string, url: string | undefined, statements: () => never) {
  const line = url && MAY_HAVE_COMPONENTS.test(code) && registrationFor(statements(), { id, url, client: CLIENT_ID });
  return line && code + line;
}

/** Shows the dev bar in `vite dev`, with red boxes, the server's output, errors and hot updates. Builds are untouched. */
export default function devbar(options: PluginOptions = {}): Plugin {
  requireKnownRules(options.silence ?? []);
  const bundledConfig = readBundledConfig();
  let running: ReturnType<typeof attachTo> | undefined;

  return {
    name: 'dash-devbar',
    enforce: 'post',
    apply: (_, { command, mode }) => command === 'serve' && mode !== 'test' && !isSwitchedOff(),
    config: () => ({
      optimizeDeps: {
        include: ['dash-devbar', 'dash-devbar/internal/vite-client', 'react', 'react-dom', 'react-dom/client'],
      },
    }),
    resolveId: (id) => (id === CLIENT_ID ? id : undefined),
    load: (id) => (id === CLIENT_ID ? clientModule({ boundaries: options.boundaries !== false }) : undefined),
    closeBundle: () => running?.stop(),

    // The code is plain JavaScript by now. No line moves, so the source maps stay valid.
    transform(code, id) {
      const file = fileOf(id);
      const statements = () => this.parse(code).body as never;
      try {
        const changed =
          this.environment.config.consumer === 'server'
            ? file && DECLARES_SERVER_FUNCTIONS.test(code) && withWatchedFunctions(code, statements())
            : file && withRegistration(code, id, running?.modules.add(file), statements);
        return changed ? { code: changed, map: null } : undefined;
      } catch {
        return undefined; // Vite reports it
      }
    },

    // The tags go last in the head, because Fast Refresh's preamble must run before anything loads react-dom.
    transformIndexHtml: (html) => html.replace(/<\/head>|<body\b|$/i, (next) => (running?.tagsForIndex() ?? '') + next),

    configureServer: {
      order: 'pre',
      handler(server) {
        // Tools such as vite-node read the app's config with an older Vite of their own.
        if ('environments' in (server as object)) running = attachTo(server, options, bundledConfig);
        else server.config.logger.warn('dash-devbar needs Vite 6 or later, and is off in this process.');
      },
    },
  };
}
