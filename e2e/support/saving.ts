import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BarDriver, expect } from './fixtures.ts';
import type { Server } from './server.ts';

/** Saves the file with one text in the place of another. */
export function edit(server: Server, from: string, to: string, file = 'app.py'): void {
  const path = join(server.folder, file);
  const text = readFileSync(path, 'utf8');
  expect(text).toContain(from);
  writeFileSync(
    path,
    text.replace(from, () => to),
  );
}

/** What the open bar says of the last save. */
export const saveNote = (bar: BarDriver) => bar.element.locator('.status-note');
