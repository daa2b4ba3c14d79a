import { createSignal, type Signal } from '../../utils/signal';

const KEPT_TRANSCRIPTS = 20;

export interface Command {
  number: number;
  source: string;
  output: string;
  /** `abandoned`: the console was closed before the command had ended. */
  state: 'running' | 'done' | 'failed' | 'abandoned';
}

const transcripts = new Map<string, Signal<readonly Command[]>>();

/** Returns what was typed and printed in a frame's console. It is kept while the user looks at another error. */
export function transcriptOf(frame: string): Signal<readonly Command[]> {
  const transcript = transcripts.get(frame) ?? createSignal<readonly Command[]>([]);
  transcripts.delete(frame);
  transcripts.set(frame, transcript);
  if (transcripts.size > KEPT_TRANSCRIPTS) transcripts.delete(transcripts.keys().next().value as string);
  return transcript;
}
