import type { LogLevel } from '../../store/logBuffer';
import type { Journal } from './journal';
import { observeCalls } from './observeCalls';

const MAX_UNFINISHED = 1_000_000;

function tee(source: 'stdout' | 'stderr', level: () => LogLevel, journal: Journal): () => void {
  const decoder = new TextDecoder();
  let unfinished = '';
  return observeCalls(process[source], 'write', ([chunk], proceed) => {
    const written = proceed();
    unfinished += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true });
    const end = unfinished.length > MAX_UNFINISHED ? unfinished.length : unfinished.lastIndexOf('\n');
    if (end < 0) return written;
    const whole = unfinished.slice(0, end);
    unfinished = unfinished.slice(end + 1);
    journal.writeLines(whole, level(), source);
    return written;
  });
}

/**
 * Copies what the process prints into the journal. The terminal still gets everything.
 * Warnings and errors share stderr, so a line counts as an error only while `console.error` is writing it.
 */
export function captureOutput(journal: Journal): () => void {
  let errorCalls = 0;
  const undo = [
    tee('stdout', () => 'info', journal),
    tee('stderr', () => (errorCalls ? 'error' : 'warning'), journal),
    observeCalls(console, 'error', ([first], proceed) => {
      // Node prints its own warnings, such as deprecations, through `console.error`.
      if (typeof first === 'string' && first.startsWith(`(node:${process.pid}) `)) return proceed();
      errorCalls++;
      try {
        return proceed();
      } finally {
        errorCalls--;
      }
    }),
  ];
  return () => {
    for (const step of undo) step();
  };
}
