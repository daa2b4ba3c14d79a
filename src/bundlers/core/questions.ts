/** Carries a coding agent's question to the open pages, and their answers back, as the Python endpoint does. */

import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Refusal } from '../../../protocol/routes';
import type { AnswerOf } from '../../protocol/client';
import type { RequestOf } from '../../protocol/send';
import { asRecord, parseJson } from '../../utils/json';
import { isLocalProgram, isOwner } from './gate';
import type { Journal } from './journal';

const BODY_BYTES = 1024 * 1024;
const OPEN_QUESTIONS = 20;

type Outcome = [status: 200, body: unknown] | [status: 400 | 403, body: Refusal];

/** Returns the handlers of the POST routes for questions and answers. */
export function questionRoutes(journal: Journal) {
  const questions = new Map<string | undefined, Map<string, Record<string, unknown> | null>>();

  function ask({ id, tool, given }: RequestOf<'POST ask'>) {
    questions.set(id, questions.get(id) ?? new Map());
    if (questions.size > OPEN_QUESTIONS) questions.delete(questions.keys().next().value);
    journal.write({ type: 'question', id, tool, given });
  }

  function answer({ id, page, answer }: RequestOf<'POST answer'>) {
    questions.get(id)?.set(page, answer ?? null);
  }

  function collect({ id, isLast }: RequestOf<'POST answers'>): AnswerOf<'POST answers'> {
    const answers = [...(questions.get(id)?.values() ?? [])];
    if (isLast) questions.delete(id);
    return answers;
  }

  const onlyIf =
    <Body>(isAllowed: (request: IncomingMessage) => boolean, handle: (body: Body) => unknown) =>
    async (request: IncomingMessage): Promise<Outcome> => {
      if (!isAllowed(request))
        return [403, { reason: 'host', message: "Only the app's owner, on the server's own machine, may do this." }];
      if (!(Number(request.headers['content-length']) <= BODY_BYTES))
        return [400, { reason: 'request', message: `The body is larger than ${BODY_BYTES} bytes.` }];
      return [200, handle(asRecord(parseJson(await text(request))) as Body) ?? null];
    };

  return new Map([
    ['ask', onlyIf(isLocalProgram, ask)],
    ['answer', onlyIf(isOwner, answer)],
    ['answers', onlyIf(isLocalProgram, collect)],
  ]);
}
