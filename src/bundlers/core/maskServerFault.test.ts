import { expect, test } from 'vitest';
import { Journal } from './journal';

test("no password enters the Node endpoint's log", () => {
  const journal = new Journal();
  journal.writeLines('connecting to pg://ann:heron@db.example', 'info', 'stdout');
  const frames = [{ file: 'db.js', line: 1, source: { start: 1, lines: ["connect({ password: 'heron' })"] } }];
  const cause = { type: 'Error', message: 'Server=db;PWD=heron;', frames };
  journal.write({ type: 'error', fault: { trace: { ...cause, cause }, request: { url: '/rows?api_key=heron' } } });
  expect(journal.read(0)).toContain('db.example');
  expect(journal.read(0)).not.toContain('heron');
});
