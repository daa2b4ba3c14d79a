/** mypy cannot check a value of type `Any`, so this compares the schema with what real servers have sent. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Recording } from '../ruleTests/recording';
import { decode, type Table } from './decode';
import { ANSWERS, JournalEvent } from './tables.generated';

const HOSTS = join(import.meta.dirname, '../hosts');

/** The paths of the values that were sent and are not in the decoded message. */
function lostParts(sent: unknown, decoded: unknown, path: string): string[] {
  // The page reads null like an absent field. Python also writes `x and y`, which may give an empty list or false.
  if (sent === decoded || (decoded === undefined && (!sent || JSON.stringify(sent) === '[]')) || sent === null)
    return [];
  if (typeof sent !== 'object' || typeof decoded !== 'object' || !decoded) return [path];
  return Object.entries(sent).flatMap(([key, part]) => lostParts(part, Reflect.get(decoded, key), `${path}.${key}`));
}

function* recordedMessages(): Generator<[name: string, table: Table, sent: unknown]> {
  for (const file of readdirSync(HOSTS, { recursive: true, encoding: 'utf8' })) {
    if (!/recordings.+\.json$/.test(file)) continue;
    const { routes, errors }: Recording = JSON.parse(readFileSync(join(HOSTS, file), 'utf8'));
    for (const error of errors) {
      if (!('event' in error)) continue;
      const { v, seq, time, ...event } = Object(error.event);
      yield ['event', JournalEvent, event];
    }
    for (const [request, answer] of Object.entries(routes)) {
      const name = request.split(/[? ]/)[0];
      const [route, table] = Object.entries(ANSWERS).find(([route]) => route.endsWith(` ${name}`)) ?? [];
      if (route && table && !Object(answer).failed) yield [route, table, answer];
    }
  }
}

test('decoding loses nothing of the events and answers that the rule examples recorded', () => {
  const messages = [...recordedMessages()];
  expect(messages.length).toBeGreaterThan(500);
  const lost = messages.flatMap(([name, table, sent]) => lostParts(sent, decode(table, sent), name));
  expect([...new Set(lost)]).toEqual([]);
});
