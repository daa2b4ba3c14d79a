import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures.ts';
import { edit, plainProject, viteServer } from '../support/viteApp.ts';

const KINDS = `
  import { Children, Component, createRef, forwardRef, lazy, memo, Suspense, useState } from 'react';
  import Nameless from './Nameless.jsx';

  const check = (name: string): string => { if (window.broken?.includes(name)) throw new Error(name + ' broke'); return name; };
  function Plain() { return <p>{check('Plain')}</p>; }
  const Arrow = <T,>(_: { item?: T }) => <p>{check('Arrow')}</p>;
  const Memo = memo(function Memo() { return <p>{check('Memo')}</p>; });
  const Forward = forwardRef((_, ref) => <p ref={ref}>{check('Forward')}</p>);
  const Both = memo(forwardRef((_, ref) => <p ref={ref}>{check('Both')}</p>));
  class Classy extends Component { hello() { return 'hello'; } render() { return <p>{check('Classy')}</p>; } }
  function Row() { return <tr><td>{check('Row')}</td></tr>; }
  function Dot() { return <text>{check('Dot')}</text>; }
  function Word() { return <b>{check('Word')}</b>; }
  function Inside() { return <p>{check('Inside')}</p>; }

  class Own extends Component {
    state = {};
    static getDerivedStateFromError(error) { return { error }; }
    render() { return this.state.error ? <p>Own caught {this.state.error.message}</p> : this.props.children; }
  }
  function Tab() { return null; }
  const Tabs = ({ children }) => <p>{Children.toArray(children).filter((child) => child.type === Tab).length} tabs</p>;
  function Called() { return <p>called {useState('directly')[0]}</p>; }
  const Late = lazy(() => new Promise((resolve) => { window.finishLoading = () => resolve({ default: Called }); }));
  function Counter() {
    const [count, setCount] = useState(0);
    return <button id="count" onClick={() => setCount(count + 1)}>Count {count}</button>;
  }
  const refs = { forward: createRef(), both: createRef(), classy: createRef() };

  export default function App() {
    const [turn, setTurn] = useState(0);
    window.app = { refs, names: [Plain.name, Classy.name], breakAll(...names) { window.broken = names; setTurn(turn + 1); } };
    return <>
      <Plain turn={turn} /><Arrow turn={turn} /><Memo turn={turn} /><Nameless turn={turn} check={check} />
      <Forward turn={turn} ref={refs.forward} /><Both turn={turn} ref={refs.both} /><Classy turn={turn} ref={refs.classy} />
      <table><tbody><Row turn={turn} /><Row turn={turn} /></tbody></table><svg><Dot turn={turn} /></svg><p><Word turn={turn} /></p>
      <Own><Inside /></Own><Tabs><Tab /><Tab /><i /></Tabs>{Called()}<Counter />
      <Suspense fallback="waiting"><Late /></Suspense>
    </>;
  }`;
const FILES = {
  'src/Kinds.tsx': KINDS,
  'src/Nameless.jsx': "export default ({ check }) => <p>{check('Nameless')}</p>;",
};
const BOXED = ['Plain', 'Arrow', 'Memo', 'Nameless', 'Forward', 'Both', 'Classy', 'Row', 'Row', 'Dot', 'Word'];

/** What React says about anything but the crashes themselves. */
function adviceOf(page: Page): string[] {
  const advice: string[] = [];
  page.on('console', (message) => {
    if (/error|warning/.test(message.type()) && !/error occurred in|broke/.test(message.text()))
      advice.push(message.text());
  });
  return advice;
}

for (const react of [18, 19] as const) {
  test(`React ${react}: each kind of component gets its own box, and works as before`, async ({
    page,
    running,
    bar,
  }) => {
    const advice = adviceOf(page);
    await page.goto((await running(await viteServer(plainProject(FILES, { react })))).url);
    await expect(page.locator('#root')).toContainText(/2 tabs.*called directly.*waiting/);
    await page.evaluate('finishLoading()');
    await expect(page.getByText('called directly')).toHaveCount(2);
    const refs = '[app.refs.forward.current.tagName, app.refs.both.current.tagName, app.refs.classy.current.hello()]';
    expect(await page.evaluate(`[...${refs}, ...app.names]`)).toEqual(['P', 'P', 'hello', 'Plain', 'Classy']);
    await page.locator('#count').click();

    await page.evaluate(`app.breakAll(...${JSON.stringify([...BOXED, 'Inside'])})`);
    await expect(bar.boxes).toContainText(BOXED.map((name) => `${name} crashed`));
    await expect(page.getByText('Own caught Inside broke')).toBeVisible();
    await expect(page.locator('tbody > tr > td > [data-devbar], svg > foreignObject > [data-devbar]')).toHaveCount(3);
    await page.locator('#count').click();
    await expect(page.locator('#count')).toHaveText('Count 2');
    const listed = async () => (await bar.errors()).map(({ title, count }) => `${title} ×${count}`).sort();
    const rows = [...new Set(BOXED), 'Inside'].map((name) => `Error: ${name} broke ×${name === 'Row' ? 2 : 1}`);
    await expect.poll(listed).toEqual(rows.sort());

    await page.evaluate('app.breakAll()');
    await expect(bar.boxes).toHaveCount(0);
    expect(await page.evaluate(refs)).toEqual(['P', 'P', 'hello']);
    expect(advice).toEqual([]);
  });

  test(`React ${react}: a save makes and mends a box, and keeps the state around it`, async ({
    page,
    running,
    bar,
  }) => {
    const app = `
      import { Component, forwardRef, memo, useState } from 'react';
      function Price() { return <p>{(4).toFixed(2)}</p>; }
      const Field = memo(forwardRef((_, ref) => { const [text, setText] = useState(''); return <input ref={ref} title="one" value={text} onChange={(event) => setText(event.target.value)} />; }));
      class Footer extends Component { render() { return <p>first footer</p>; } }
      export default function App() {
        const [count, setCount] = useState(0);
        return <><button onClick={() => setCount(count + 1)}>Count {count}</button><Price /><Field /><Footer /></>;
      }`;
    const server = await running(await viteServer(plainProject({ 'src/Shop.jsx': app }, { react })));
    const save = (before: string, after: string) => edit(server.folder, 'src/Shop.jsx', before, after);
    await page.goto(server.url);
    await page.getByText('Count 0').click();
    await page.getByTitle('one').fill('typed');

    await save('(4).toFixed', 'null.toFixed');
    await expect(bar.boxes).toContainText('Price crashed');
    await bar.expectListed(/reading 'toFixed'/);
    await save('null.toFixed', '(5).toFixed');
    await expect(page.getByText('5.00')).toBeVisible();
    await bar.expectListed();
    await save('title="one"', 'title="two"');
    await expect(page.getByTitle('two')).toHaveValue('typed');
    await save('first footer', 'second footer');
    await expect(page.getByText('second footer')).toBeVisible();
    await save(
      'function Price() {',
      "function Price() { const [unit] = useState('€'); if (unit) return <p>{unit} 6</p>;",
    );
    await expect(page.getByText('€ 6')).toBeVisible();
    await expect(page.getByText('Count 1')).toBeVisible();
    await bar.expectListed();
  });
}

test('boundaries: false leaves a crash to React, and still lists it', async ({ page, running, bar }) => {
  await page.goto((await running(await viteServer(plainProject(FILES, { options: '{ boundaries: false }' })))).url);
  await page.locator('#count').click();
  await page.evaluate("app.breakAll('Plain')");
  await bar.expectListed('Error: Plain broke ×1');
  await expect(page.locator('#root')).toBeEmpty();
});

const THROWERS = `
  import { Component, Suspense } from 'react';
  function Thrower({ value }) { throw value; }
  function Wrapper(props) { return <Thrower {...props} />; }
  class Own extends Component {
    state = {};
    static getDerivedStateFromError(value) { return { caught: String(value.status ?? value) }; }
    render() { return this.state.caught ? <p>Own caught {this.state.caught}</p> : this.props.children; }
  }
  let isReady = false;
  const loading = new Promise((resolve) => { window.finishLoading = () => resolve((isReady = true)); });
  function Waiting() { if (!isReady) throw loading; return <p>arrived</p>; }
  const values = [{ code: 42 }, null, undefined, 'just text', 0, [1, 2], new Response('', { status: 418 })];
  const notFound = new Response('', { status: 404 });
  export default function App() {
    return <main>
      {values.map((value, at) => <Wrapper key={at} value={value} />)}
      <Own><Wrapper value="for the app" /></Own><Own><Wrapper value={notFound} /></Own>
      <Suspense fallback="waiting"><Waiting /></Suspense>
    </main>;
  }`;

for (const react of [18, 19] as const) {
  test(`React ${react}: any thrown value gets a box, but a promise suspends and a response reaches a boundary`, async ({
    page,
    running,
    bar,
  }) => {
    await page.goto((await running(await viteServer(plainProject({ 'src/App.jsx': THROWERS }, { react })))).url);
    await expect(bar.boxes).toContainText(Array(7).fill('Thrower crashed'));
    await expect(page.locator('main')).toContainText(/Own caught for the app.*Own caught 404.*waiting/);
    await page.evaluate('finishLoading()');
    await expect(page.getByText('arrived')).toBeVisible();
    const listed = async () => (await bar.errors()).map(({ message, count }) => `${message} ×${count}`).sort();
    await expect
      .poll(listed)
      .toEqual(
        [
          /^0 ×1/,
          /^\[1, 2] ×1/,
          /^\[Response] ×1/,
          /^for the app ×1/,
          /^just text ×1/,
          /^null ×1/,
          /^undefined ×1/,
          /42.* ×1/,
        ].map((row) => expect.stringMatching(row)),
      );
    await expect(await bar.show('42')).toContainText(/Thrower.*App.jsx:[34]/s);
  });
}
