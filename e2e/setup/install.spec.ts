import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { ROOT } from '../../scripts/commands.mjs';
import { PYTHON, scratchFolder } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { freePort } from '../support/server.ts';

test('a wheel holds the overlay, and installs and runs without Node', async ({ dash, bar }) => {
  const folder = scratchFolder();
  // Without Node on the PATH, the build takes the overlay that the other tests are being served.
  const withoutNode = { env: { ...process.env, PATH: folder } };
  execFileSync(PYTHON, ['-m', 'build', '--no-isolation', '--outdir', folder, ROOT], withoutNode);
  const wheel = join(folder, readdirSync(folder).find((name) => name.endsWith('.whl')) ?? '');
  const target = join(folder, 'site-packages');
  execFileSync(PYTHON, ['-m', 'pip', 'install', '--no-index', '--target', target, wheel], withoutNode);
  const env = { PYTHONPATH: target, PATH: folder };
  const where = execFileSync(PYTHON, ['-c', 'import dash_devbar; print(dash_devbar.__file__)'], { env });
  expect(String(where)).toContain(target);
  await dash('e2e/apps/mistakes/none-on-first-call.py', { env });
  await expect(await bar.show('TypeError')).toContainText('return crates * 24');
  rmSync(folder, { recursive: true });
});

test('npm start says in one line that the port is busy', async () => {
  const port = await freePort();
  const holder = createServer().listen(port, '127.0.0.1');
  await once(holder, 'listening');
  const env = { ...process.env, PORT: String(port) };
  const { status, stderr } = spawnSync(process.execPath, ['scripts/start.mjs'], { cwd: ROOT, env, encoding: 'utf8' });
  holder.close();
  expect([status, stderr]).toEqual([1, `Port ${port} is in use. Choose another, as in: PORT=8051 npm start\n`]);
});
