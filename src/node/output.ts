import type { LogLevel } from '../model/logBuffer';
import type { Journal } from './journal';

const MAX_UNFINISHED = 1_000_000;

function tee(source: 'stdout' | 'stderr', level: LogLevel, journal: Journal): () => void {
  const stream = process[source];
  const original = stream.write;
  const decoder = new TextDecoder();
  let unfinished = '';
  let active = true;

  function write(this: unknown, ...args: Parameters<typeof original>) {
    const written = original.apply(this, args);
    if (!active) return written;
    const [chunk] = args;
    unfinished += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true });
    const end = unfinished.length > MAX_UNFINISHED ? unfinished.length : unfinished.lastIndexOf('\n');
    if (end < 0) return written;
    const whole = unfinished.slice(0, end);
    unfinished = unfinished.slice(end + 1);
    journal.writeLines(whole, level, source);
    return written;
  }

  stream.write = write as typeof original;
  return () => {
    active = false; // someone may have wrapped ours since
    if (stream.write === write) stream.write = original;
  };
}

/** Copies what the process prints into the journal. The terminal still gets everything. */
export function captureOutput(journal: Journal): () => void {
  const undo = [tee('stdout', 'info', journal), tee('stderr', 'warning', journal)];
  return () => {
    for (const step of undo) step();
  };
}
