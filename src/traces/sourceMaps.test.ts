import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameAt } from './javascript';
import { createTraceResolver } from './sourceMaps';

const URL = 'http://localhost/assets/oven.js';
const ORIGINAL = '// größe\r\nexport function bake(size: number) {\r\n  throw new Error(String(size));\r\n}\r\n';
const built = transformSync(ORIGINAL, { loader: 'ts', minify: true, sourcemap: true, sourcefile: '../src/oven.ts' });
const thrown = frameAt(URL, 1, built.code.indexOf('throw') + 1);

async function resolve(reference: string, map?: string) {
  const files: Record<string, string | undefined> = {
    [URL]: `${built.code}//# sourceMappingURL=${reference}\n`,
    [`${URL}.map`]: map,
  };
  const trace = await createTraceResolver(async (url) => files[url])({ type: 'Error', message: '', frames: [thrown] });
  return trace.frames[0];
}

test('a frame resolves through a map beside the script or inside it', async () => {
  const expected = { file: 'src/oven.ts', line: 3, source: { start: 1, lines: ORIGINAL.split('\r\n') } };
  expect(await resolve('oven.js.map', built.map)).toMatchObject(expected);
  expect(await resolve(`data:application/json;base64,${Buffer.from(built.map).toString('base64')}`)).toMatchObject(
    expected,
  );
});

test('a missing or broken map leaves the frame as it is', async () => {
  expect(await resolve('oven.js.map')).toMatchObject(thrown);
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(
        fc.string(),
        fc.json(),
        fc.string().map((mappings) => JSON.stringify({ version: 3, mappings })),
      ),
      async (map) => {
        expect(await resolve('oven.js.map', map)).toMatchObject(thrown);
      },
    ),
  );
});
