import { inProject, processesIn, test } from '../support/check.ts';
import { expect } from '../support/fixtures.ts';
import { plainProject, viteProject } from '../support/viteApp.ts';

const APP = `import { useState } from 'react';
const PRICES = { tea: { net: 3 } };
function Shop() {
  const [drink, setDrink] = useState('tea');
  return <label>Drink<select value={drink} onChange={(e) => setDrink(e.target.value)}>
    <option>tea</option><option>coffee</option></select>{PRICES[drink].net}</label>;
}
const Orders = () => <p>{{ count: 3 }}</p>;
export default function App() {
  return <main><a href="/orders">Orders</a><a href="/logout">Log out</a>{location.pathname === '/' ? <Shop /> : <Orders />}</main>;
}`;

const WITHOUT_PLUGIN = `import react from '@vitejs/plugin-react';
export default { plugins: [react()] };`;

test('checks a Vite app that lacks the plugin, with its links and controls', async ({ check }) => {
  const project = inProject(plainProject({ 'src/App.jsx': APP, 'vite.config.ts': WITHOUT_PLUGIN }));
  const { report, status, stderr } = await check(['--json', '--explore', '--github'], project);
  expect(report).toMatchObject({
    version: 1,
    pages: ['/', '/orders'],
    problems: [],
    findings: [
      { place: 'src/App.jsx:8', page: '/orders', fix: expect.any(String) },
      { place: 'src/App.jsx:6', steps: ['setting `Drink` to `"coffee"`'] },
    ],
    environment: { Vite: expect.stringMatching(/^\d/), Plugins: 'react, dash-devbar' },
  });
  expect(stderr).toMatch(/^::error file=src\/App.jsx,line=8,/);
  expect(status).toBe(1);
  await expect.poll(() => processesIn(project.folder)).toEqual([]);
});

test('passes the React example', async ({ check }) => {
  const { stdout, status } = await check([], inProject(viteProject()));
  expect([stdout, status]).toEqual(['Nothing wrong found on 1 page.\n', 0]);
});

const LATE_REQUEST = `addEventListener('beforeunload', () => setTimeout(() => (new Image().src = '/slow/5'), 300));`;
const DAWDLING = `import react from '@vitejs/plugin-react';
const dawdle = ({ url }, _, next) => setTimeout(next, url.startsWith('/slow/') ? url.at(-1) * 1000 : 0);
export default { plugins: [react(), { configureServer: ({ middlewares }) => void middlewares.use(dawdle) }] };`;

test('a request that the last page began as it left is not waited for', async ({ check }) => {
  const files = { 'src/App.jsx': `${LATE_REQUEST}\nexport default () => <p>Home</p>;`, 'vite.config.ts': DAWDLING };
  const { stdout } = await check(['--path', 'slow/1'], inProject(plainProject(files)));
  expect(stdout).toBe('Nothing wrong found on 2 pages.\n');
});

const BROKEN = { ReferenceError: 'export default { plugins: [react()] };', 'Build error': 'export default {{' };

for (const [type, mistake] of Object.entries(BROKEN)) {
  test(`a configuration that fails with a ${type} is a finding`, async ({ check }) => {
    const { stdout, status } = await check([], inProject(viteProject({ 'vite.config.ts': `// Vite\n${mistake}` })));
    expect(stdout).toMatch(new RegExp(`^vite.config.ts:2: error: ${type}`));
    expect(status).toBe(1);
  });
}

test('Ctrl-C ends the check of a Vite app that never answers', async ({ startCheck }) => {
  const project = inProject(viteProject({ 'vite.config.ts': 'await new Promise(() => setInterval(() => {}, 1000));' }));
  const run = startCheck([], project);
  await expect.poll(() => processesIn(project.folder).length).toBeGreaterThan(3);
  run.process.kill('SIGINT');
  await run.ended;
  expect([run.stdout, run.status]).toEqual([expect.stringContaining('The check was interrupted'), 2]);
  await expect.poll(() => processesIn(project.folder)).toEqual([]);
});
