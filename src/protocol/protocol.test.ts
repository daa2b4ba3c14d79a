import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toMarkdown } from '../diagnostics/markdown';
import { readEvent } from './protocol';

test('another version is unreadable, an unknown type is skipped, and both move the cursor', () => {
  expect(readEvent('{"v":2,"seq":4,"type":"log","text":"x"}')).toEqual({ type: 'unreadable', seq: 4 });
  expect(readEvent('{"v":1,"seq":5,"type":"weather"}')).toEqual({ type: 'unknown', seq: 5 });
  expect(readEvent('{"v":1,').type).toBe('unreadable');
});

test('whatever an error event holds, it can be shown', () => {
  const any = fc.jsonValue({ maxDepth: 2 });
  const frame = fc.record({ file: fc.string(), line: any, source: fc.record({ start: any, lines: any }), locals: any });
  const trace = fc.record({ type: any, message: any, frames: fc.array(frame), cause: any, group: any, notes: any });
  fc.assert(
    fc.property(fc.record({ trace, callback: any, request: any, kind: any, call: any, places: any }), (fault) => {
      const event = readEvent(JSON.stringify({ v: 1, type: 'error', fault }));
      expect(event.type === 'error' && toMarkdown(event.fault, 1)).toMatch(/^### /);
    }),
  );
});

test('a known type that lacks a required field is unreadable', () => {
  expect(readEvent('{"v":1,"seq":6,"type":"log"}')).toEqual({ type: 'unreadable', seq: 6 });
  expect(readEvent('{"v":1,"seq":7,"type":"error","fault":{}}')).toEqual({ type: 'unreadable', seq: 7 });
});
