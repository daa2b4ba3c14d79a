/** Asks the server for the values of a run once, however many rules and checks want them. */
import type { RunValues } from '../../../../../protocol/values';
import type { DetailedRun } from '../../../../model/callbacks';
import type { DashContext } from '../context';

/** A timer may give the same suspicious output many times a second. */
const TIMER_PAUSE_MS = 10_000;

interface Asked {
  run: DetailedRun;
  edit: number;
  answer: Promise<RunValues | undefined>;
}

/** The latest question about each callback. */
const questions = new WeakMap<DashContext['server'], Map<string, Asked>>();

export async function valuesOfRun({ server, link }: DashContext, run: DetailedRun): Promise<RunValues | undefined> {
  const { request, callback } = run;
  if (!request) return undefined;
  const asked = questions.get(server) ?? new Map<string, Asked>();
  questions.set(server, asked);
  const [last, edit] = [asked.get(callback), link.edits.get()];
  if (last?.edit === edit) {
    if (last.run.request === request) return last.answer;
    if (run.cause === 'timer' && run.start - last.run.start < TIMER_PAUSE_MS) return undefined;
  }
  const answer = server.ask('POST values', { request }).then((outcome) => outcome.answer);
  asked.set(callback, { run, edit, answer });
  return answer;
}
