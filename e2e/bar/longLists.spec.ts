import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const APP = appSource(`
  app.layout = html.Div([html.Span(id=f"said-{number}") for number in range(300)])
  @app.server.route("/say")
  def say():
      for number in range(60):
          print(f"said-{number}")
      return ""
`);

/** Once the virtualizer shortens its list of sizes, React gets every reason to pause, and the rows change height. */
function resizeRowsInMidRender(list: HTMLElement) {
  const { splice } = Array.prototype;
  const { postMessage } = MessagePort.prototype;
  const now = performance.now.bind(performance);
  Array.prototype.splice = function (...args: [number, number]) {
    if (args[0] < 0) {
      Array.prototype.splice = splice;
      let calls = 0;
      performance.now = () => now() + 10 * Math.min(++calls, 100);
      MessagePort.prototype.postMessage = function (message) {
        requestAnimationFrame(() => requestAnimationFrame(() => postMessage.call(this, message)));
      };
      for (const row of list.children) (row as HTMLElement).style.minHeight = '30px';
    }
    return splice.apply(this, args);
  };
}

const LISTS = [
  { panel: 'logs', selector: '.react-lazylog > *', rows: 60, rowsWithOne: 11 },
  { panel: 'layout', selector: '.long-list > [style*="contain"]', rows: 300, rowsWithOne: 111 },
];

for (const { panel, selector, rows, rowsWithOne } of LISTS) {
  test(`the ${panel} list keeps its height when rows are resized during a search`, async ({ dash, bar }) => {
    const { url } = await dash(APP);
    await fetch(`${url}/say`);
    await bar.open(panel);
    const list = bar.element.locator(selector);
    async function searchFor(text: string, matches: number) {
      await bar.element.getByRole('searchbox').fill(text);
      const heightPerRow = async () => (await list.evaluate((element) => element.clientHeight)) / matches;
      await expect.poll(heightPerRow).toBeLessThanOrEqual(30);
      await expect.poll(heightPerRow).toBeGreaterThanOrEqual(19);
    }
    async function scrollToLastRow() {
      await list.evaluate((element) => element.parentElement?.scrollTo(0, element.clientHeight));
      return list.getByText(`said-${rows - 1}`).isVisible();
    }
    // From few rows to all, so that the height shows when the search has taken effect.
    await searchFor('said-1', rowsWithOne);
    await searchFor('said-', rows);
    await expect.poll(scrollToLastRow).toBe(true);
    await list.evaluate(resizeRowsInMidRender);
    await searchFor('said-1', rowsWithOne);
    await searchFor('said-', rows);
  });
}
