/** The typed client for the routes in protocol/routes.ts. */
import type { Routes } from '../../protocol/routes';
import type { Endpoint } from '../capture/endpoint';
import { decode } from './decode';
import { EndpointError, type Problem, type RequestOf, type Route, send, throwAway } from './send';
import { ANSWERS } from './tables.generated';

export type AnswerOf<R extends Route> = Routes[R]['answer'];

/** `call` for one endpoint, and for some of its routes. */
export type Caller<Some extends Route> = <R extends Some>(route: R, request: RequestOf<R>) => Promise<AnswerOf<R>>;

/** Either the server's answer, which is null if it has nothing to say, or the reason why there is no answer. */
export type Outcome<R extends Route> =
  { answer: AnswerOf<R>; problem?: undefined } | { answer?: undefined; problem: Problem };

/** Resolves to the answer, or rejects with an `EndpointError`. The bar's own failure is also shown to the user. */
export async function call<R extends Route>(
  endpoint: Endpoint | undefined,
  route: R,
  request: RequestOf<R>,
  signal?: AbortSignal,
): Promise<AnswerOf<R>> {
  try {
    const response = await send(endpoint, route, request, signal);
    // A body that is not JSON was cut off, or is another page, such as the app's login.
    const answer = decode(ANSWERS[route], await response.json().catch(throwAway));
    if (answer === undefined) throw new EndpointError('failed', 'The answer has a form that this page cannot read.');
    return answer as AnswerOf<R>;
  } catch (error) {
    const { problem, message } = error as EndpointError;
    if (problem === 'failed') endpoint?.showFailure(`Some details are missing, because "${route}" failed. ${message}`);
    throw error;
  }
}

/** Like `call`, but never rejects. It is for callers that can go on without the answer. */
export function tryCall<R extends Route>(...given: Parameters<typeof call<R>>): Promise<Outcome<R>> {
  return call(...given).then(
    (answer) => ({ answer }),
    ({ problem }: EndpointError) => ({ problem }),
  );
}

interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  delete(key: Key): unknown;
}

/** Keeps each answer under its key. A request that got no answer is sent again when the answer is next needed. */
export async function askOnce<Key, R extends Route>(
  cache: Cache<Key, Promise<Outcome<R>>>,
  key: Key,
  ask: () => Promise<Outcome<R>>,
): Promise<AnswerOf<R> | undefined> {
  const asked = cache.get(key) ?? ask();
  cache.set(key, asked);
  const { answer, problem } = await asked;
  if (problem) cache.delete(key);
  return answer;
}
