// `npm start [-- react | path/to/app.py]`: builds the bar once, and serves an app with it.
import { main, run } from './commands.mjs';
import { chooseExample } from './example.mjs';

await main(async () => {
  const example = await chooseExample(process.argv[2]);
  run(process.execPath, ['scripts/build.mjs', example.build]);
  const server = example.start();
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) process.on(signal, () => server.kill(signal));
  server.on('exit', (code) => process.exit(code ?? 0));
});
