import { delimiter, join } from 'node:path';
import { ROOT } from '../../scripts/commands.mjs';
import { appSource, scratchFolder, writeFiles } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { freePort, Server } from '../support/server.ts';

const PROGRAMS = join(ROOT, '.venv-editor/bin');

/** VS Code as code-server serves it, with all that would reach another machine switched off. */
async function codeServer(): Promise<Server> {
  const [folder, port] = [scratchFolder(), await freePort()];
  writeFiles(folder, { 'config.yaml': 'auth: none' });
  const flags = ['--config', 'config.yaml', '--user-data-dir', folder, '--extensions-dir', join(folder, 'extensions')];
  const offline = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust'];
  const env = { PATH: PROGRAMS + delimiter + process.env.PATH, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: folder };
  return new Server(port, [join(PROGRAMS, 'code-server'), ...flags, ...offline], folder, env);
}

const APP = appSource(`
  import importlib
  sums = importlib.import_module("größe & co.my sums")
  app.layout = html.Div(id="out")
  @callback(Output("out", "children"), Input("out", "id"))
  def show(_):
      return sums.share(0)
`);
const SUMS = '"""Sums."""\n\n\ndef share(people):\n    return 12 // people\n';

test('VS Code opens the file of a link at its line', async ({ context, dash, running, bar }) => {
  const editor = await running(await codeServer());
  await context.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  await dash(APP, { files: { 'größe & co/my sums.py': SUMS } });
  await bar.open('errors');
  await bar.button('Settings').click();
  await bar.button('Other').click();
  await bar.element
    .getByLabel(/^zed:/)
    .fill(`${editor.url}/?payload=[["gotoLineMode","true"],["openFile","vscode-remote://{path}:{line}:{column}"]]`);
  await bar.button('Settings').click();

  for (const [place, file, line, code] of [
    [/my sums.py:5$/, 'my sums.py', 5, 'return 12 // people'],
    [/^app.py:8$/, 'app.py', 8, 'return sums.share(0)'],
  ] as const) {
    const details = await bar.show('ZeroDivisionError');
    const [tab] = await Promise.all([
      context.waitForEvent('page'),
      details.getByRole('link', { name: place }).first().click(),
    ]);
    await expect(tab.locator('.tab.active')).toContainText(file);
    await expect(tab.locator('.editor-instance .view-lines')).toContainText(code);
    await expect(tab.locator('.statusbar')).toContainText(`Ln ${line},`);
    await tab.close();
  }
});
