import { get, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { appSource, dashServer } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import type { Server } from '../support/server.ts';
import { nodeServer, viteProject, viteServer } from '../support/viteApp.ts';

const DASH = appSource(`
  app.layout = html.Div()
  app.server.add_url_rule("/say/<word>", "say", lambda word: print(word) or "")
  app.server.add_url_rule("/routes", "routes", lambda: [route.split() for route in app.server.wsgi_app._endpoint.routes])
  @app.server.route("/fail")
  def fail():
      raise TypeError("on purpose")
`);
const ROUTES = `
  app.use('/say', (request, response) => { console.log(decodeURI(request.url.slice(1))); response.end(); });
  app.use('/fail', function fail() {
    throw new TypeError("on purpose");
  });`;
const EXPRESS = `
  import { createDevbar } from 'dash-devbar/node';
  import express from 'express';
  const app = express();
  const devbar = createDevbar();
  app.use(devbar.middleware);
  app.get('/', (request, response) => response.send(devbar.tag(request)));
  ${ROUTES}
  app.use(devbar.errorHandler);
  app.listen(process.env.PORT, '127.0.0.1');`;
const VITE_CONFIG = `
  import devbar from 'dash-devbar/vite';
  const api = { name: 'api', configureServer({ middlewares: app }) { ${ROUTES} } };
  export default { plugins: [devbar(), api], server: { host: '127.0.0.1', port: Number(process.env.PORT) } };`;

const SERVERS = {
  Python: () => dashServer(DASH),
  Express: () => nodeServer(viteProject({ 'express.js': EXPRESS }), 'express.js'),
  Vite: () => viteServer(viteProject({ 'vite.config.ts': VITE_CONFIG })),
};

/** `fetch` refuses to set Host. The connection always goes to our own server on loopback. */
function open(
  { port }: Server,
  path: string,
  headers: Record<string, string> = {},
  method = 'GET',
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) =>
    get({ host: '127.0.0.1', port, path, headers, method }, resolve).on('error', reject),
  );
}

async function configOf(server: Server, headers: Record<string, string> = {}) {
  const page = await text(await open(server, '/', { Accept: 'text/html', ...headers }));
  return JSON.parse(/data-devbar-config="([^"]*)"/.exec(page)?.[1]?.replace(/&quot;|&#34;/g, '"') ?? '{}');
}

const parse = (body: string) => body.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));

for (const [name, create] of Object.entries(SERVERS)) {
  test(`${name}: the gate refuses a foreign Host, a foreign Origin and a missing token`, async ({ running }) => {
    const server = await running(await create());
    const allowed = { 'X-Devbar-Token': (await configOf(server)).token };
    const attempts: Record<string, string>[] = [
      { ...allowed, Host: 'other.test' },
      { ...allowed, 'X-Forwarded-Host': 'other.test' },
      { ...allowed, Origin: 'http://localhost:1' },
      { ...allowed, 'Sec-Fetch-Site': 'cross-site' },
      { 'X-Devbar-Token': 'guess' },
      {},
    ];
    // Node has only the log. Python's routes are read from its own table, so that a new one is walked too.
    const routes: string[][] =
      name === 'Python' ? await (await fetch(`${server.url}/routes`)).json() : [['GET', 'log']];
    expect(routes).toContainEqual(['GET', 'log']);
    for (const [method, route] of [...routes, ['POST', 'no-such-route']]) {
      for (const headers of attempts) {
        expect((await open(server, `/_devbar/${route}`, headers, method)).statusCode, route).toBe(403);
      }
    }
    expect((await configOf(server, { Host: 'other.test' })).token).toBeUndefined();
    const { statusCode, headers } = await open(server, '/_devbar/log', { ...allowed, Origin: server.url });
    expect([statusCode, headers['cross-origin-resource-policy']]).toEqual([200, 'same-origin']);
    expect(headers['access-control-allow-origin']).toBeUndefined();
    expect((await open(server, '/_devbar/no-such-route', allowed)).statusCode).toBe(404);
    expect(
      (await open(server, `/_devbar/log?journal=${(await configOf(server)).journal}&after=x`, allowed)).statusCode,
    ).toBe(400);
  });

  test(`${name}: the log numbers its events, resumes, streams and carries frames`, async ({ running }) => {
    const server = await running(await create());
    const { token, journal, since } = await configOf(server);
    const log = (query: string) => open(server, `/_devbar/log?${query}`, { 'X-Devbar-Token': token });
    await fetch(`${server.url}/say/grüß`);
    const [hello, ...events] = parse(await text(await log(`journal=${journal}&after=${since}`)));
    expect(hello).toEqual({ v: 1, type: 'hello', journal, after: since, retry: 500 });
    expect(events.map(({ seq }) => seq - since)).toEqual(events.map((_, index) => index + 1));
    expect(events).toContainEqual(
      expect.objectContaining({ v: 1, type: 'log', level: 'info', source: 'stdout', text: 'grüß' }),
    );
    expect(parse(await text(await log(`journal=other&after=${since}`)))[0].after).toBe(0);

    const held = await log(`journal=${journal}&after=${events.at(-1).seq}&hold=1`);
    let streamed = '';
    held.on('data', (chunk) => {
      streamed += chunk;
    });
    await fetch(`${server.url}/fail?x=1`);
    await expect.poll(() => streamed).toMatch(/"type":"error".*\n/);
    held.destroy();
    const errors = parse(streamed.slice(0, streamed.lastIndexOf('\n'))).filter(({ type }) => type === 'error');
    expect(errors).toMatchObject([
      {
        match: 'GET /fail?x=1',
        fault: { request: { status: 500 }, trace: { type: 'TypeError', message: 'on purpose' } },
      },
    ]);
    const { source, line } = errors[0].fault.trace.frames[0];
    expect(source.lines[line - source.start]).toContain('TypeError("on purpose")');
    expect(streamed).not.toContain('"text":"grüß"');
  });
}
