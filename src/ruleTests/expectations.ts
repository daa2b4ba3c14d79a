import type { Example } from './examples.ts';
import type { Outcome } from './recording.ts';

/** What is wrong with the error list of an example, in sentences. The list is right if there are none. */
export function problemsWith(
  { rows, notices }: Outcome,
  { host, rule, name, isMistake, isUnrelated, line, says, neverSays, relatedLines }: Example,
): string[] {
  const listed = JSON.stringify(rows, ['title', 'rule', 'place'], 2);
  if (notices.length) return [...notices];
  if (isUnrelated) {
    const isRight = rows.length > 0 && rows.every((row) => row.rule !== rule);
    return isRight ? [] : [`An error that ${rule} does not explain should be listed, but this is: ${listed}`];
  }
  if (!isMistake) return rows.length ? [`Nothing should be listed, but this is: ${listed}`] : [];
  if (!line) return ['A mistake needs the comment "<- here" at the end of the line to blame.'];

  const ofRule = rows.filter((row) => row.rule === rule);
  const isAt = (line: number) => (place?: string) => `/${place}`.endsWith(`/${name}:${line}`);
  const blamed = ofRule.find(({ place }) => isAt(line)(place));
  if (!blamed) return [`The rule ${rule} should blame ${name}:${line}, but this is listed: ${listed}`];
  const said = ofRule.map(({ cause, fix }) => `${cause} Fix: ${fix ?? ''}`).join('\n');
  return [
    !blamed.fix && 'The rule gives no fix.',
    ...says.map((text) => !said.includes(text) && `The rule should say "${text}", but it says: ${said}`),
    ...neverSays.map((text) => said.includes(text) && `The rule should not say "${text}", but it says: ${said}`),
    ...relatedLines.map((other) => !blamed.related?.some(isAt(other)) && `The details should also show line ${other}.`),
    blamed.rivals?.length && `These rules match too, with no order stated: ${blamed.rivals.join(', ')}.`,
    host === 'react' && rows.length > 1 && `One mistake should be one row, but this is listed: ${listed}`,
    host === 'react' && `${blamed.message} ${said}`.includes('%s') && 'A placeholder %s was not filled in.',
  ].filter((problem) => typeof problem === 'string');
}
