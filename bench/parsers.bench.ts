import { execFileSync } from 'node:child_process';
import { PYTHON } from '../e2e/support/dashApp.ts';
import { test } from '../e2e/support/fixtures.ts';
import { ROOT } from '../scripts/commands.mjs';
import { formatConsoleArguments } from '../src/capture/consoleMessages.ts';
import { toMarkdown } from '../src/diagnostics/markdown.ts';
import { sampleFault } from '../src/diagnostics/sampleFault.test-data.ts';
import { factsOfHeaders } from '../src/hosts/dash/agent/responseFacts.ts';
import { idText, outputsOf } from '../src/hosts/dash/renderer/ids.ts';
import { readPropText } from '../src/panels/layout/propText.ts';
import { readEvent } from '../src/protocol/protocol.ts';
import { toBasicAnsi } from '../src/traces/ansi.ts';
import { readErrorBody } from '../src/traces/errorBody.ts';
import { parseStack } from '../src/traces/javascript.ts';
import { parsePythonTraceback } from '../src/traces/python.ts';
import { parseWerkzeugPage } from '../src/traces/werkzeug.ts';
import { figure } from './measure.ts';

const HEADER = 'Traceback (most recent call last):\n';

/** Starts that never end, and runs that a pattern could split in many ways. */
const PIECES = [
  ...' \n"\'\\`<([{@:.;1a-+|^%/',
  ...[
    '<a ',
    '<!--',
    '<script ',
    '&a',
    '\x1b[',
    '\x1b]',
    '\x1b[1;',
    '\\"',
    "\\'",
    ':1',
    ' at ',
    '(a',
    '; ',
    '; default ',
    '://',
    'pin=',
    'token=',
  ],
  ...[
    HEADER,
    '  File "a", line 1\n',
    '    at a (b:1:2)\n',
    '<div class="frame"',
    '  + Exception Group Traceback\n',
    'node_modules/',
  ],
];

const PARSERS: Record<string, (text: string) => unknown> = {
  'JavaScript stack': (text) => [parseStack(`    at ${text}:1:1`), parseStack(`${text}:1`)],
  'Python traceback': (text) => parsePythonTraceback(HEADER + text),
  'Werkzeug page': (text) => parseWerkzeugPage(`<title>Werkzeug Debugger</title><div class="traceback">${text}`),
  'error body': (body) => readErrorBody({ method: 'GET', url: '/', status: 500, body }),
  'colour codes': toBasicAnsi,
  'log event': readEvent,
  'console format': (text) => formatConsoleArguments([text, 1]),
  'callback id': (output) => outputsOf({ output }).map(({ id }) => idText(id)),
  'Server-Timing': (text) => factsOfHeaders({ get: () => text } as unknown as Headers),
  Markdown: (text) => toMarkdown(sampleFault(text), 1),
  'typed value': (text) => readPropText(`x${text}`),
};

function timeOf(work: () => unknown): number {
  const times = [0, 1].map(() => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times);
}

test('parsers: time grows with the text, and no faster', () => {
  const inPython = execFileSync(PYTHON, ['bench/apps/parsers.py'], { cwd: ROOT, input: JSON.stringify(PIECES) });
  const times: [string, string, number, number][] = JSON.parse(String(inPython));
  for (const [name, parse] of Object.entries(PARSERS)) {
    for (const piece of PIECES) {
      const [short = 0, long = 0] = [4000, 16_000].map((count) => timeOf(() => parse(piece.repeat(count))));
      times.push([name, piece, short, long]);
    }
  }
  // Linear is 4 and quadratic 16. Below a few milliseconds the ratio is noise.
  const growths = times.map(([name, piece, short, long]) => ({ name, piece, growth: long / Math.max(short, 3) }));
  growths.sort((a, b) => b.growth - a.growth);
  for (const { name, piece, growth } of growths.filter(({ growth }, index) => !index || growth > 8)) {
    figure('time for four times the text', growth, { atMost: 8 }, `${name} on ${JSON.stringify(piece)}`);
  }
});
