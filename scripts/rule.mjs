// `npm run rule -- <id>`: runs one rule's examples in a browser, records them, and runs its unit tests.
import { main, run, SetupError } from './commands.mjs';
import { recordExamples } from './recordings.mjs';

await main(async () => {
  const [id, ...forPlaywright] = process.argv.slice(2);
  if (!id) throw new SetupError('Use: npm run rule -- <id>. The id is the name of the folder of the rule.');
  await recordExamples([id, ...forPlaywright]);
  // All recordings are replayed, since a rule must also stay silent on the examples of the others.
  run('npx', ['vitest', 'run', 'src/ruleTests/rules.test.ts', `/rules/${id}/`]);
});
