import { pythonIn } from '../../scripts/python.mjs';
import { dashServer, scratchFolder, writeFiles } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { freePort, Server } from '../support/server.ts';
import { expectWorkingBar, smallApp } from '../support/smallApp.ts';

test('behind nginx, under a prefix', async ({ page, running, bar }) => {
  const route = '@server.route("/api")\ndef api():\n    raise LookupError("no report")';
  const app = await running(
    await dashServer(smallApp({ dash: 'requests_pathname_prefix="/team/", routes_pathname_prefix="/"' }, route)),
  );
  const [folder, port] = [scratchFolder(), await freePort()];
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  writeFiles(folder, {
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}
      http { access_log off; ${temporary.join(' ')} proxy_max_temp_file_size 0;
        server { listen 127.0.0.1:${port};
          location /team/ { proxy_pass ${app.url}/; proxy_set_header Host $http_host; } } }`,
  });
  const proxy = await running(new Server(port, ['nginx', '-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], folder));
  await page.goto(`${proxy.url}/team/`);
  await expectWorkingBar(bar);
  await page.evaluate(() => fetch('api'));
  await bar.expectListed('LookupError: no report ×1', /ZeroDivision/, /React child/);

  // The proxy's own 502s are the server's being down, and no errors of the app.
  await app.stop();
  await expect(bar.element).toContainText('Server not reachable');
  await bar.expectListed(/LookupError/, /ZeroDivision/, /React child/);
});

test("in a Jupyter notebook's inline frame", async ({ page, running }) => {
  const [folder, port, appPort] = [scratchFolder(), await freePort(), await freePort()];
  const source = smallApp({ run: `port=${appPort}, dev_tools_disable_version_check=True` });
  const cell = { cell_type: 'code', id: 'a', metadata: {}, outputs: [], execution_count: null, source };
  const kernelspec = { name: 'python3', display_name: 'Python 3' };
  writeFiles(folder, {
    'app.ipynb': JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: { kernelspec }, cells: [cell] }),
  });
  const flags = [
    '--no-browser',
    '--allow-root',
    '--ip=127.0.0.1',
    `--port=${port}`,
    '--IdentityProvider.token=test',
    '--expose-app-in-browser',
  ];
  const env = { JUPYTER_CONFIG_DIR: folder, JUPYTER_DATA_DIR: folder, IPYTHONDIR: folder };
  const jupyter = await running(
    new Server(port, [pythonIn('.venv-deployments'), '-m', 'notebook', ...flags], folder, env).readyAfter(
      'is running at',
    ),
  );
  try {
    await page.setViewportSize({ width: 1280, height: 1200 });
    await page.goto(`${jupyter.url}/notebooks/app.ipynb?token=test`);
    await page.waitForFunction(
      "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.connectionStatus === 'connected'",
    );
    await page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')");
    const frame = page.frameLocator('.jp-OutputArea iframe');
    await expect(frame.locator('[data-devbar="crashed"]')).toBeVisible();
    await frame.locator('#go').click();
    await frame.locator('.toast-body', { hasText: 'ZeroDivisionError' }).click();
    await expect(frame.locator('[data-devbar="error-details"]')).toContainText(
      /In divide.*notebook cell:7.*return 12/s,
    );
    await frame.getByRole('tab', { name: 'Logs' }).click();
    await frame.getByRole('searchbox').fill('dividing');
    await expect(frame.locator('.log-line')).toHaveText([/dividing 1/]);
  } finally {
    await page.goto('about:blank');
    await jupyter.stop('SIGTERM'); // so that it ends its kernel, which is in a process group of its own
  }
});

test("behind jupyter-server-proxy, which is JupyterHub's proxy", async ({ page, running, bar }) => {
  const [folder, port] = [scratchFolder(), await freePort()];
  const prefix = `f"/user/ann/proxy/{__import__('os').environ['PORT']}/"`;
  const app = await running(
    await dashServer(smallApp({ dash: `requests_pathname_prefix=${prefix}, routes_pathname_prefix="/"` })),
  );
  const flags = ['--no-browser', '--allow-root', '--ip=127.0.0.1', `--port=${port}`, '--IdentityProvider.token=test'];
  const command = [pythonIn('.venv-deployments'), '-m', 'notebook', ...flags, '--ServerApp.base_url=/user/ann/'];
  const env = { JUPYTER_CONFIG_DIR: folder, JUPYTER_DATA_DIR: folder };
  const jupyter = await running(new Server(port, command, folder, env).readyAfter('is running at'));
  await page.goto(`${jupyter.url}/user/ann/tree?token=test`);
  await page.goto(`${jupyter.url}/user/ann/proxy/${app.port}/`);
  await expectWorkingBar(bar);
});
