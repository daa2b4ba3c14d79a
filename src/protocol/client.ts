/** The typed client with which the page calls the bar's server. The routes are listed in protocol/routes.ts. */
import type { Routes } from '../../protocol/routes';
import type { Endpoint } from '../capture/endpoint';
import { decode } from './decode';
import { EndpointError, type Problem, type RequestOf, type Route, send, throwServerAway } from './send';
import { ANSWERS } from './tables.generated';

export type AnswerOf<R extends Route> = Routes[R]['answer'];

/** A function like `call` that already has its endpoint, and that accepts only the routes in `Allowed`. */
export type Caller<Allowed extends Route> = <R extends Allowed>(
  route: R,
  request: RequestOf<R>,
) => Promise<AnswerOf<R>>;

/** Either the server's answer, which is null if it has nothing to say, or the reason why there is no answer. */
export type Outcome<R extends Route> =
  { answer: AnswerOf<R>; problem?: undefined } | { answer?: undefined; problem: Problem };

/** Resolves to the answer, or rejects with an `EndpointError`. An error in the bar itself also shows a notice. */
export async function call<R extends Route>(
  endpoint: Endpoint | undefined,
  route: R,
  request: RequestOf<R>,
  signal?: AbortSignal,
): Promise<AnswerOf<R>> {
  try {
    const response = await send(endpoint, route, request, signal);
    // If the body is not JSON, it was cut off or it is another page, such as the app's login.
    // Both cases count as the problem `away`, which means that the server did not answer.
    const answer = decode(ANSWERS[route], await response.json().catch(throwServerAway));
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

/** Caches each answer under its key. A request that got no answer is sent again when the answer is next needed. */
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
