// `npm run record [-- <id> … | --stale]`: refreshes the recordings of all rules, of some, or those that are stale.
import { main } from './commands.mjs';
import { recordExamples } from './recordings.mjs';

await main(() => recordExamples(process.argv.slice(2)));
