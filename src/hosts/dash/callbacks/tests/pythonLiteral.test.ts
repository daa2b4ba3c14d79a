import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pythonIn } from '../../../../../scripts/python.mjs';
import { pythonLiteral } from './pythonLiteral';

test('Python reads back any value as the same data', () => {
  const deep = Array.from({ length: 300 }).reduce((inner) => [inner], 'end');
  const samples = fc.sample(fc.jsonValue({ stringUnit: 'binary' }), 500);
  const values = JSON.parse(JSON.stringify([...samples, deep, '\ud800 "\\ \0 \u202e', 1e21]));
  const program = `import json\nprint(json.dumps(${pythonLiteral(values)}))`;
  expect(JSON.parse(String(execFileSync(pythonIn('.venv'), ['-'], { input: program })))).toEqual(values);
});
