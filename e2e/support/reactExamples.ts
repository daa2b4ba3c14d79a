import { cpSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Example } from '../../src/ruleTests/examples.ts';
import { viteProject } from './viteApp.ts';

const CONFIG = `
  import react from '@vitejs/plugin-react';
  import devbar from 'dash-devbar/vite';
  import { createElement } from 'react';
  import { renderToString } from 'react-dom/server';

  async function transformIndexHtml(html, { server }) {
    const [marker, module] = /<!--render (.*?)-->/.exec(html) ?? [];
    return marker ? html.replace(marker, renderToString(createElement((await server.ssrLoadModule(module)).default))) : html;
  }
  export default {
    plugins: [react(), devbar(), { name: 'render', transformIndexHtml }],
    optimizeDeps: { entries: [] },
    server: { host: '127.0.0.1', port: Number(process.env.PORT) },
  };
`;

export const pageOf = ({ rule, name }: Example) => `${rule}/${name}.html`;

function filesOf(example: Example): [string, string][] {
  const { rule, name, isServerRendered } = example;
  const module = `/${rule}/${name}`;
  const html = `<!doctype html><html><head><link rel="icon" href="data:,"></head><body>
    <div id="root">${isServerRendered ? `<!--render ${module}-->` : ''}</div><script type="module" src="${module}.main.jsx"></script>`;
  const main = `
    import { StrictMode } from 'react';
    import { createRoot, hydrateRoot } from 'react-dom/client';
    import App from '${module}';
    const [root, app] = [document.getElementById('root'), <StrictMode><App /></StrictMode>];
    ${isServerRendered ? 'hydrateRoot(root, app)' : 'createRoot(root).render(app)'};`;
  return [
    [pageOf(example), html],
    [`${module}.main.jsx`, main],
  ];
}

export function versionsIn(project: string): string {
  const versionOf = (name: string) =>
    JSON.parse(readFileSync(join(project, 'node_modules', name, 'package.json'), 'utf8')).version;
  return ['react', 'vite'].map((name) => `${name} ${versionOf(name)}`).join(', ');
}

/** One Vite project with a page for each example, which exports its component. */
export function examplesProject(examples: Example[], react: 18 | 19): string {
  const folder = viteProject({ 'vite.config.ts': CONFIG, ...Object.fromEntries(examples.flatMap(filesOf)) }, react);
  for (const [rule, home] of new Map(examples.map(({ rule, path }) => [rule, dirname(path)]))) {
    cpSync(home, join(folder, rule), { recursive: true });
    if (existsSync(join(home, 'public'))) cpSync(join(home, 'public'), join(folder, 'public'), { recursive: true });
  }
  return folder;
}
