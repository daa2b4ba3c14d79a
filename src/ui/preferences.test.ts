import { expect, test } from 'vitest';
import { readPreferences } from './preferences';

test('version 1 opens whole', () => {
  const stored = {
    version: 1,
    editor: 'other',
    editorUrl: 'zed://file{path}',
    serverFolder: '/app',
    localFolder: '/home/me/app',
    open: true,
    panel: 'logs',
    dock: 'right',
    corner: 'left',
    maximised: true,
    height: 200,
    width: 400,
    theme: 'dark',
  };
  expect(readPreferences(JSON.stringify(stored))).toMatchObject(stored);
});

test('a bad value costs only itself', () => {
  expect(readPreferences('{"theme":"pink","height":250}')).toMatchObject({ theme: 'system', height: 250 });
  expect(readPreferences('not json').dock).toBe('bottom');
});
