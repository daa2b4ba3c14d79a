// `npm run protocol`: writes the files that are generated from the schema in protocol/.
// With `--check` it writes nothing, and fails if one of them is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureNodePackages, main, ROOT, SetupError } from './commands.mjs';
import { decoderTables } from './protocol/decoderTables.mjs';
import { pythonStub } from './protocol/pythonStub.mjs';
import { ensurePython } from './python.mjs';

await main(async () => {
  ensureNodePackages();
  const { readSchema } = await import('./protocol/schema.mjs');
  const definitions = readSchema();
  const files = {
    'python/dash_devbar/protocol.pyi': pythonStub(definitions, ensurePython('requirements-dev.txt')),
    'src/protocol/tables.generated.ts': decoderTables(definitions),
  };
  for (const [name, text] of Object.entries(files)) {
    const path = join(ROOT, name);
    if (!process.argv.includes('--check')) writeFileSync(path, text);
    else if (readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== text)
      throw new SetupError(`${name} does not match protocol/. Run: npm run protocol`);
  }
});
