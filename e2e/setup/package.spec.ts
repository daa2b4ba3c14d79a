import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../scripts/commands.mjs';
import { expect, test } from '../support/fixtures.ts';
import { edit, VITE, viteProject, viteServer } from '../support/viteApp.ts';

const TRACES = /devbar/i;

test('production builds by Vite and esbuild work and hold no trace of the bar', async ({ page, running }) => {
  expect(statSync(join(ROOT, 'dist/production.js')).size).toBeLessThan(300);
  const folder = viteProject();
  execFileSync(process.execPath, [VITE, 'build'], { cwd: folder, env: { ...process.env, NODE_ENV: 'production' } });
  const built = readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.\w+$/.test(name),
  );
  expect(built).toHaveLength(3);
  for (const name of built) expect(readFileSync(join(folder, 'dist', name), 'utf8')).not.toMatch(TRACES);

  const options = {
    absWorkingDir: folder,
    entryPoints: ['src/main.tsx'],
    bundle: true,
    minify: true,
    write: false,
    outdir: 'out',
  } as const;
  const bundle = (conditions?: string[]) =>
    buildSync({ ...options, entryPoints: [...options.entryPoints], conditions }).outputFiles[0]?.text;
  expect(bundle()).not.toMatch(TRACES);
  expect(bundle(['development'])).toMatch(TRACES);

  await page.goto((await running(await viteServer(folder, 'preview'))).url);
  await expect(page.getByText('€11.40')).toBeVisible();
});

test('a production build is the same, byte for byte, with and without the plugin', async () => {
  const buildWith = async (plugin: string) => {
    const folder = viteProject();
    await edit(folder, 'vite.config.ts', 'devbar()', plugin);
    execFileSync(process.execPath, [VITE, 'build'], { cwd: folder, env: { ...process.env, NODE_ENV: 'production' } });
    const files = readdirSync(join(folder, 'dist'), { recursive: true, withFileTypes: true });
    const built = files
      .filter((file) => file.isFile())
      .map((file) => [file.name, readFileSync(join(file.parentPath, file.name), 'hex')]);
    rmSync(folder, { recursive: true });
    return Object.fromEntries(built);
  };
  const [without, withPlugin] = [await buildWith(''), await buildWith('devbar()')];
  expect(Object.keys(withPlugin)).toHaveLength(3);
  expect(withPlugin).toEqual(without);
});

test('renders on a server, and its declarations check its props', () => {
  const folder = viteProject({
    'ssr.js': `
      import { Boundary, Devbar, report } from 'dash-devbar';
      import { createElement as h } from 'react';
      import { renderToString } from 'react-dom/server';
      report('nowhere to show');
      console.log(renderToString(h(Boundary, { id: 'x' }, h('p', null, 'text'), h(Devbar))));`,
    'typed.tsx': `
      import { Boundary, Devbar } from 'dash-devbar';
      import { createDevbar } from 'dash-devbar/node';
      createDevbar({ allowedHosts: ['dev.test'] });
      export const right = <Boundary resetKeys={[1]} data-kind="x"><Devbar panels={['logs']} /></Boundary>;
      // @ts-expect-error
      export const wrong = <Devbar panels={['lgos']} />;`,
  });
  const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect(node('--conditions=development', 'ssr.js')).toBe('<p>text</p>\n');
  const flags = ['--noEmit', '--strict', '--jsx', 'react-jsx', '--module', 'nodenext', '--types', 'node'];
  expect(node(join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, 'typed.tsx')).toBe('');
  rmSync(folder, { recursive: true });
});

test('loads in a test runner that knows only CommonJS, and in a server component', () => {
  const folder = viteProject({
    'runner.cjs': `
      const [{ createDevbar }, plugin] = [require('dash-devbar/node'), require('dash-devbar/vite')];
      console.log(require('dash-devbar').Boundary({ children: 'text' }), typeof createDevbar, plugin().name);`,
    'layout.js': `
      import { Devbar, report, withBoundary } from 'dash-devbar';
      console.log(Devbar, typeof report('nowhere to show'), withBoundary('page'));`,
  });
  const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect(node('--no-experimental-require-module', 'runner.cjs')).toBe('text function dash-devbar\n');

  // A framework swaps each export of a client module for a reference, which a server cannot call.
  const client = join(folder, 'node_modules/dash-devbar/dist/index.js');
  expect(readFileSync(client, 'utf8')).toMatch(/^["']use client["']/);
  writeFileSync(client, `export const Boundary = 'reference', Devbar = 'reference';`);
  expect(node('--conditions=development', '--conditions=react-server', 'layout.js')).toBe('reference undefined page\n');
  rmSync(folder, { recursive: true });
});
