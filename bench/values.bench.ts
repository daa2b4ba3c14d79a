import { appSource, dashServer } from '../e2e/support/dashApp.ts';
import { test } from '../e2e/support/fixtures.ts';
import { compare, figure, PEER } from './measure.ts';
import { startWorkers } from './workers.ts';

test('values: recording a run', async () => {
  const workers = startWorkers('bench/apps/values_cost.py');
  // Memory comes first, since the large tables of the other runs would set the peak.
  const [ours, theirs] = [await workers.measure('memory', false), await workers.measure('memory', true)];
  figure('MB more than the peer after 1,000 runs', ours - theirs, { atMost: 50 });
  for (const [work, name] of [
    ['chain', 'a pandas chain on a million rows'],
    ['by_row', 'apply by row'],
    ['loop', 'a tight loop'],
  ] as const) {
    await compare(name, 31, 1.05, (isPeer) => workers.measure(work, isPeer));
  }
  workers.end();
});

test('values: start-up', async () => {
  const app = appSource(`
    import pandas as pd
    sales = pd.DataFrame({"shop": ["Quay", "Mill"] * 100_000, "cups": range(200_000)})
    sales = sales[sales["cups"] > 10].assign(euros=lambda table: table["cups"] * 3)
    app.layout = html.Div(len(sales))`);
  await compare('from the command to the first layout', 7, 1.1, async (isPeer) => {
    const [server, started] = [await dashServer(app, { env: isPeer ? PEER : {} }), performance.now()];
    await fetch(`${(await server.start()).url}/_dash-layout`);
    const time = performance.now() - started;
    await server.stop();
    return time;
  });
});
