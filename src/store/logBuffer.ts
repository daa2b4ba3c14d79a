import type { LogLevel } from '../../protocol/events';
import type { RunsState } from './runs';

export const LOG_LEVELS = ['debug', 'info', 'warning', 'error'] as const satisfies LogLevel[];
export type { LogLevel };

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
  /** The id of the run that wrote it. The store finds it from `request`. */
  run?: number | string;
  /** On each line of a traceback: the `occurrence` of its fault. */
  occurrence?: string;
}

export interface LogsState {
  /** Oldest first. The list is changed in place. */
  lines: LogLine[];
  /** How many lines were lost to a limit, here or on the server. */
  dropped: number;
  characters: number;
}

export type LogsEvent =
  { type: 'logs/added'; line: LogLine } | { type: 'logs/dropped'; count: number } | { type: 'logs/cleared' };

/** Each process stores its lines in batches, so another's may overtake them by a moment. */
function positionOf({ time }: LogLine, lines: LogLine[]): number {
  const isNewer = (other?: LogLine) => !!other && other.time > time && other.time < time + OVERTAKING_MS;
  let position = lines.length;
  while (position > lines.length - OVERTAKING_LINES && isNewer(lines[position - 1])) position--;
  return position;
}

function dropOldestTenth(state: LogsState) {
  const oldest = state.lines.splice(0, Math.ceil(state.lines.length / 10));
  for (const line of oldest) state.characters -= line.text.length;
  state.dropped += oldest.length;
}

export function reduceLogs(state: LogsState, event: LogsEvent, runs: RunsState): void {
  if (event.type === 'logs/added') {
    const run = runs.idsByRequest[event.line.request ?? ''];
    const line = run ? { ...event.line, run } : event.line;
    state.lines.splice(positionOf(line, state.lines), 0, line);
    state.characters += line.text.length;
    if (state.lines.length > MAX_LOG_LINES || state.characters > MAX_LOG_CHARACTERS) dropOldestTenth(state);
  } else if (event.type === 'logs/dropped') {
    state.dropped += event.count;
  } else {
    Object.assign(state, { lines: [], dropped: 0, characters: 0 });
  }
}
