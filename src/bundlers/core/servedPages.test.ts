import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addToPage } from './servedPages';

/** What reaches the socket when a page is written in these pieces. */
function served(pieces: Uint8Array[], type = 'text/html'): string {
  const request = Object.assign(new IncomingMessage(new Socket()), { method: 'GET', headers: { accept: 'text/html' } });
  const response = new ServerResponse(request).setHeader('Content-Type', type);
  const sent: Uint8Array[] = [];
  const send = (chunk?: Uint8Array) => sent.push(chunk ?? Buffer.alloc(0));
  Object.assign(response, { write: send, end: send });
  addToPage(request, response, () => '<tags>');
  for (const piece of pieces) response.write(piece);
  response.end();
  return Buffer.concat(sent).toString();
}

function cutAt(text: string, cuts: number[]): Uint8Array[] {
  const bytes = Buffer.from(text);
  const edges = [0, ...cuts.toSorted((a, b) => a - b), bytes.length];
  return edges.slice(1).map((end, index) => bytes.subarray(edges[index], end));
}

const text = fc.string({ unit: 'grapheme' }).map((one) => one.replaceAll('<', ''));
const cuts = fc.array(fc.nat(80));

test('the tags open the head, wherever the stream is cut', () => {
  fc.assert(
    fc.property(text, text, cuts, (before, after, at) => {
      expect(served(cutAt(`${before}<head lang="de">${after}`, at))).toBe(`${before}<head lang="de"><tags>${after}`);
    }),
  );
});

test('what is no page, or has no head, passes unchanged', () => {
  fc.assert(
    fc.property(text, cuts, (body, at) => {
      expect(served(cutAt(`<header>${body}`, at))).toBe(`<header>${body}`);
      expect(served(cutAt(`<head>${body}`, at), 'application/json')).toBe(`<head>${body}`);
    }),
  );
});
