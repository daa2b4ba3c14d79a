import { cpSync, mkdirSync, mkdtempSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { test } from '@playwright/test';
import { ROOT } from '../../scripts/commands.mjs';
import { pythonIn } from '../../scripts/python.mjs';
import { appPort, Server } from './server.ts';

export const PYTHON = pythonIn('.venv');

export interface DashOptions {
  env?: Record<string, string>;
  files?: Record<string, string | Buffer>;
  /** Arguments for Python in place of `app.py`; `$PORT` stands for the port. */
  args?: string[];
  venv?: string;
}

const IMPORTS = 'from dash import ALL, MATCH, ClientsideFunction, Dash, Input, Output, State, callback, dcc, html';

/** A whole app from its middle. The body starts at line 3. */
export function appSource(body: string, { dash = '', run = '' } = {}): string {
  const indent = /^\n( *)/.exec(body)?.[1] ?? '';
  const lines = body.replace(/^\n/, '').replaceAll(new RegExp(`^${indent}`, 'gm'), '');
  const start = `app.run(debug=True, dev_tools_hot_reload_interval=0.3, ${run})`;
  return `${IMPORTS}\napp = Dash(__name__, ${dash})\n${lines.trimEnd()}\nif __name__ == "__main__":\n    ${start}\n`;
}

export function scratchFolder(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), 'devbar-test-')));
}

export function writeFiles(folder: string, files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Starts the Python of this environment, or else that of the running project. */
export function pythonCommand(venv?: string): string[] {
  const { metadata } = test.info().project;
  return venv ? [pythonIn(venv)] : (metadata.command ?? [pythonIn(metadata.venv ?? '.venv')]);
}

/** Returns a new folder with a copy of the app, which is its source, or the path of its file or folder in the project. */
export function appFolder(app: string, files: DashOptions['files'] = {}): string {
  const folder = scratchFolder();
  if (app.includes('\n')) {
    writeFiles(folder, { 'app.py': app });
  } else {
    const path = resolve(ROOT, app);
    cpSync(path, statSync(path).isDirectory() ? folder : join(folder, 'app.py'), { recursive: true });
  }
  writeFiles(folder, files);
  return folder;
}

/** Real Dash, on a copy of the app. */
export async function dashServer(app: string, options: DashOptions = {}): Promise<Server> {
  const folder = appFolder(app, options.files);
  const port = await appPort(test.info());
  const args = (options.args ?? ['app.py']).map((arg) => arg.replace('$PORT', String(port)));
  const env = { DASH_DISABLE_VERSION_CHECK: 'true', ...test.info().project.metadata.env, ...options.env };
  return new Server(port, [...pythonCommand(options.venv), ...args], folder, env);
}
