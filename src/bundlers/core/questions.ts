/** Carries a coding agent's question to the open pages, and their answers back, as the Python endpoint does. */
import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { asRecord, parseJson } from '../../utils/json';
import { isLocalProgram, isOwner, type Refusal } from './gate';
import type { Journal } from './journal';

const BODY_BYTES = 1024 * 1024;
const OPEN_QUESTIONS = 20;

type Outcome = [status: 200, body: unknown] | [status: 400 | 403, body: Refusal];

/** Each serves a POST. */
export function questionRoutes(journal: Journal) {
  const questions = new Map<unknown, Map<unknown, unknown>>();

  function ask({ id, tool, given }: Record<string, unknown>) {
    questions.set(id, questions.get(id) ?? new Map());
    if (questions.size > OPEN_QUESTIONS) questions.delete(questions.keys().next().value);
    journal.write('question', { id, tool, given });
  }

  function answer({ id, page, answer = null }: Record<string, unknown>) {
    questions.get(id)?.set(page, answer);
  }

  function collect({ id, isLast }: Record<string, unknown>) {
    const answers = [...(questions.get(id)?.values() ?? [])];
    if (isLast) questions.delete(id);
    return answers;
  }

  const onlyIf =
    (isAllowed: (request: IncomingMessage) => boolean, handle: (body: Record<string, unknown>) => unknown) =>
    async (request: IncomingMessage): Promise<Outcome> => {
      if (!isAllowed(request))
        return [403, { reason: 'host', message: "Only the app's owner, on the server's own machine, may do this." }];
      if (!(Number(request.headers['content-length']) <= BODY_BYTES))
        return [400, { reason: 'request', message: `The body is larger than ${BODY_BYTES} bytes.` }];
      return [200, handle(asRecord(parseJson(await text(request)))) ?? null];
    };

  return new Map([
    ['ask', onlyIf(isLocalProgram, ask)],
    ['answer', onlyIf(isOwner, answer)],
    ['answers', onlyIf(isLocalProgram, collect)],
  ]);
}
