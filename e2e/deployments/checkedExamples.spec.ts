import { cpSync } from 'node:fs';
import { dirname } from 'node:path';
import { examplesOf } from '../../src/ruleTests/examples.ts';
import { test } from '../support/check.ts';
import { scratchFolder } from '../support/dashApp.ts';
import { expect } from '../support/fixtures.ts';

for (const example of examplesOf('dash').flatMap(([, all]) => all)) {
  const { rule, name, line, address, click, env } = example;
  test(`the check judges ${rule}/${name}`, async ({ check }) => {
    const folder = scratchFolder();
    cpSync(dirname(example.path), folder, { recursive: true });
    const args = [name, '--json', '--strict', '--path', address, ...(click ? ['--press-buttons'] : [])];
    const { report, status } = await check(args, { folder, env, command: [process.env.INSTALLED_COMMAND ?? ''] });
    expect(report.problems).toEqual([]);
    const expected = { rule, place: expect.stringMatching(`(^|/)${name}:${line}$`), fix: expect.any(String) };
    if (example.isMistake) expect(report.findings).toContainEqual(expect.objectContaining(expected));
    else if (example.isUnrelated) expect(report.findings).not.toContainEqual(expect.objectContaining({ rule }));
    else expect(report.findings).toEqual([]);
    expect(status).toBe(example.isMistake || example.isUnrelated ? 1 : 0);
  });
}
