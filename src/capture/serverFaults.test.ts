import { expect, test } from 'vitest';
import { sampleFault } from '../diagnostics/sampleFault.test-data';
import { addDiagnostic, createSession, listedDiagnostics } from '../store/session';
import { createReporter } from './reporter';
import { pairServerFaults } from './serverFaults';

function setUp() {
  const session = createSession();
  const faults = pairServerFaults(session, createReporter(session), async () => {});
  return {
    session,
    report: (match: string) => faults.reported(sampleFault('from the server'), match),
    see: (key: string) => faults.seenInBrowser({ keys: [key], fallback: async () => sampleFault('stand-in') }),
    rows: () => listedDiagnostics(session).map(({ message, count }) => `${message} ×${count}`),
  };
}

test('one failure counts once, whichever account comes first', async () => {
  const { report, see, rows } = setUp();
  report('request-1');
  await see('request-1');
  await see('request-2');
  expect(rows()).toEqual(['stand-in ×1', 'from the server ×1']);
  report('request-2');
  expect(rows()).toEqual(['from the server ×2']);
});

test("a proxy's prefix does not hide the match, and another request is no match", async () => {
  const { report, see, rows } = setUp();
  report('GET /api/a');
  await see('POST /tools/api/a');
  await see('GET /tools/api/a');
  expect(rows()).toEqual(['stand-in ×1', 'from the server ×1']);
});

test('a failed request is ordered by when the page saw it, however late the server tells', async () => {
  const { report, see, rows, session } = setUp();
  const waits = [see('request-1'), see('request-2')];
  addDiagnostic(session, sampleFault('its consequence'));
  report('request-1');
  await Promise.all(waits);
  expect(rows()).toEqual(['its consequence ×1', 'stand-in ×1', 'from the server ×1']);
});
