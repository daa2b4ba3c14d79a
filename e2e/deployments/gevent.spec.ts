import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

const APP = appSource(`
  import time
  app.layout = html.Div([html.P(id="computes"), html.P(id="waits")])
  @callback(Output("computes", "children"), Input("computes", "id"))
  def computes(_):
      end = time.perf_counter() + 0.4
      while time.perf_counter() < end: pass
      return "done"
  @callback(Output("waits", "children"), Input("computes", "children"))
  def waits(_):
      time.sleep(0.4)
      return "done"
  app.enable_dev_tools(dev_tools_hot_reload=False)
  server = app.server
`);
const lineOf = (text: string) => `app.py:${APP.split('\n').findIndex((line) => line.includes(text)) + 1}`;

test('under gevent, a call that computes and one that waits each get their line', async ({ page, dash }) => {
  await dash(APP, { args: ['-m', 'gunicorn', 'app:server', '--worker-class', 'gevent', '--bind', '127.0.0.1:$PORT'] });
  const slowest = () => page.evaluate('dashDevbar.runs().map((run) => run.slowest?.place)');
  await expect.poll(slowest).toEqual([lineOf('time.sleep'), lineOf('while time')]);
});
