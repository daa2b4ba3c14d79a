import { examplesOf } from '../../src/ruleTests/examples.ts';
import { inProject, test } from '../support/check.ts';
import { expect } from '../support/fixtures.ts';
import { examplesProject, pageOf } from '../support/reactExamples.ts';

test("the check judges each of React's examples that needs no click", async ({ check }) => {
  test.setTimeout(600_000);
  const examples = examplesOf('react').flatMap(([, all]) =>
    all.filter(({ click, isUnrelated }) => !click && !isUnrelated),
  );
  const paths = examples.flatMap((example) => ['--path', pageOf(example)]);
  const { report } = await check(['--json', ...paths], inProject(examplesProject(examples, 19)));
  expect(report.problems).toEqual([]);
  for (const example of examples) {
    const { rule, name, line, isMistake } = example;
    const found = report.findings.filter(({ page }) => page === `/${pageOf(example)}`);
    expect.soft(found, pageOf(example)).toMatchObject(isMistake ? [{ rule, place: `${rule}/${name}:${line}` }] : []);
  }
});
