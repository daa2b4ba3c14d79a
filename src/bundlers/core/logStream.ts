import type { ServerResponse } from 'node:http';
import { encodeEvent, type Journal } from './journal';

/** A browser allows six connections to a host. Further tabs poll instead of streaming, so the app always has four. */
const MAX_HELD = 2;
const HOLD_MS = 25_000;
const POLL_MS = 500;

/** `GET log`; docs/reference/protocol.md describes it. */
export function createLogStream(journal: Journal) {
  const held = new Set<ServerResponse>();

  function hold(response: ServerResponse) {
    let cursor = journal.head;
    // A slow reader gets the rest once its buffer has drained, so nothing piles up for it.
    const send = () => {
      if (response.writableNeedDrain || response.writableEnded || cursor === journal.head) return;
      response.write(journal.read(cursor));
      cursor = journal.head;
    };
    const timer = setTimeout(() => response.end(), HOLD_MS).unref();
    held.add(response);
    journal.on('event', send);
    response.on('drain', send).on('close', () => {
      held.delete(response);
      journal.off('event', send);
      clearTimeout(timer);
    });
  }

  return {
    serve(query: URLSearchParams, response: ServerResponse): void {
      const asked = query.get('journal') === journal.id ? Number(query.get('after')) : 0;
      const after = asked > journal.head ? 0 : asked;
      const holds = query.get('hold') === '1' && held.size < MAX_HELD;
      response.writeHead(200, { 'Content-Type': 'application/x-ndjson', 'X-Accel-Buffering': 'no' });
      response.write(
        encodeEvent({ type: 'hello', journal: journal.id, after, retry: holds ? 0 : POLL_MS }) + journal.read(after),
      );
      if (holds) hold(response);
      else response.end();
    },
    close(): void {
      for (const response of held) response.end();
    },
  };
}
