import { createBatched, type Source } from '../utils/signal';

export const LOG_LEVELS = ['debug', 'info', 'warning', 'error'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

export const MAX_LOG_LINES = 50_000;
const MAX_LOG_CHARACTERS = 10_000_000;
const OVERTAKING_MS = 1000;
const OVERTAKING_LINES = 200;

export interface LogLine {
  time: number;
  level: LogLevel;
  /** `stdout`, `stderr`, a logger's name, `traceback`, `browser`, or `devbar` for our own markers. */
  source: string;
  text: string;
  /** The name and the id of the callback that wrote it. */
  callback?: string;
  callbackId?: string;
  request?: string;
  /** On each line of a traceback: the `occurrence` of its fault. */
  occurrence?: string;
}

export interface LogState {
  lines: readonly LogLine[];
  /** Lines lost to a limit, here or on the server. */
  dropped: number;
}

export interface LogBuffer extends Source<LogState> {
  add(line: LogLine): void;
  countDropped(count: number): void;
  /** For when more secrets can be recognised than when the lines were added. */
  maskAgain(): void;
  clear(): void;
}

export function createLogBuffer(mask = (text: string) => text): LogBuffer {
  let lines: LogLine[] = [];
  let characters = 0;
  let dropped = 0;
  const state = createBatched(() => ({ lines: lines.slice(), dropped }), 300);

  /** Each process stores its lines in batches, so another's may overtake them by a moment. */
  function positionOf({ time }: LogLine): number {
    const isNewer = (other?: LogLine) => !!other && other.time > time && other.time < time + OVERTAKING_MS;
    let position = lines.length;
    while (position > lines.length - OVERTAKING_LINES && isNewer(lines[position - 1])) position--;
    return position;
  }

  function dropOldestTenth() {
    const oldest = lines.splice(0, Math.ceil(lines.length / 10));
    for (const line of oldest) characters -= line.text.length;
    dropped += oldest.length;
  }

  return {
    get: state.get,
    subscribe: state.subscribe,
    add(given) {
      const line = { ...given, text: mask(given.text) };
      lines.splice(positionOf(line), 0, line);
      characters += line.text.length;
      if (lines.length > MAX_LOG_LINES || characters > MAX_LOG_CHARACTERS) dropOldestTenth();
      state.changed();
    },
    maskAgain() {
      for (const line of lines) line.text = mask(line.text);
    },
    countDropped(count) {
      dropped += count;
      state.changed();
    },
    clear() {
      lines = [];
      characters = 0;
      dropped = 0;
      state.changed();
    },
  };
}
