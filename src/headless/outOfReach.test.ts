import { expect, test } from 'vitest';
import type { DiagnosticDraft } from '../diagnostics/diagnostic';
import { outOfReach } from './outOfReach';

const faultOf = (message: string, rest: Partial<DiagnosticDraft> = {}): DiagnosticDraft => ({
  kind: 'rejection',
  origin: 'browser',
  severity: 'error',
  trace: { type: 'TypeError', message, frames: [] },
  ...rest,
});
const OFFLINE = { host: 'tiles.invalid', type: 'fetch', reason: 'net::ERR_NAME_NOT_RESOLVED' };

test('a failed fetch is excused only if each one that failed went to a host out of reach', () => {
  const explains = (...lost: (typeof OFFLINE)[]) => outOfReach(lost).explains(faultOf('Failed to fetch'));
  expect(explains(OFFLINE, { ...OFFLINE, host: '127.0.0.1:8050', reason: 'net::ERR_ABORTED' })).toBe(true);
  expect(explains({ ...OFFLINE, type: 'font' })).toBe(false);
  expect(explains(OFFLINE, { ...OFFLINE, host: 'localhost:8000', reason: 'net::ERR_CONNECTION_REFUSED' })).toBe(false);
  expect(explains(OFFLINE, { ...OFFLINE, host: 'no-cors.invalid', reason: 'net::ERR_FAILED' })).toBe(false);
});

test("a fault that names the host is excused, unless it is the server's or a rule's", () => {
  const { explains } = outOfReach([OFFLINE]);
  const message = 'AJAXError: https://tiles.invalid/1/2.png';
  const faults = [faultOf(message), faultOf(message, { origin: 'server' }), faultOf(message, { kind: 'check' })];
  expect(faults.map(explains)).toEqual([true, false, false]);
});

test('a failed fetch that names another address is not excused', () => {
  const message = 'Failed to fetch dynamically imported module: http://127.0.0.1:5173/src/Orders.jsx';
  expect(outOfReach([OFFLINE]).explains(faultOf(message))).toBe(false);
});
