/** Applies the edits of a fix to the example's text. The result must be the fixed example, which runs without errors. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { TextEdit } from '../diagnostics/fix.ts';
import { examplesOf } from './examples.ts';
import { replayExample } from './recordingFiles.ts';

const WITH_EDITS = {
  'empty-table/mistake.py': 'unsafe',
  'missing-key/mistake.py': 'unsafe',
  'missing-key/mistake.column.py': 'unsafe',
  'unknown-name/mistake.py': 'unsafe',
  'unknown-name/mistake.javascript.py': 'safe',
};

function applyEdits(text: string, edits: TextEdit[]): string {
  const lines = text.split(/(?<=\n)/).map((line) => [...line]);
  const offsetOf = (line: number, column: number) => lines.slice(0, line - 1).flat().length + column - 1;
  const characters = lines.flat();
  const lastFirst = edits.toSorted((a, b) => b.range.line - a.range.line || b.range.column - a.range.column);
  for (const { range, newText } of lastFirst) {
    const start = offsetOf(range.line, range.column);
    characters.splice(start, offsetOf(range.endLine, range.endColumn) - start, newText);
  }
  return characters.join('');
}

const withoutComments = (text: string) => text.replace(/^# .*\r?\n| {2}# .*/gm, '');

const examples = examplesOf('dash').flatMap(([, all]) => all);

test.each(Object.entries(WITH_EDITS))('the edits for %s give the fixed example', async (id, applicability) => {
  const example = examples.find(({ rule, name }) => `${rule}/${name}` === id);
  const outcome = example && (await replayExample(example));
  if (!outcome || 'stale' in outcome) throw new Error(`${id} has no usable recording.`);
  const change = outcome.rows.find(({ rule }) => rule === example.rule)?.change;
  expect(change?.applicability).toBe(applicability);
  const edits = change?.edits.filter(({ path }) => path.endsWith(example.name)) ?? [];
  const fixed = readFileSync(example.path.replace(/mistake(?=[^/\\]*$)/, 'fixed'), 'utf8');
  expect(withoutComments(applyEdits(readFileSync(example.path, 'utf8'), edits))).toBe(withoutComments(fixed));
});
