/** Sends one request to a route, and tells apart the ways in which that can fail. */
import type { Refusal, Routes } from '../../protocol/routes';
import type { Endpoint } from '../capture/endpoint';

export type Route = keyof Routes;
export type RequestOf<R extends Route> = Routes[R]['request'];

/**
 * - `away`: the bar's server did not answer. It may be restarting, or the page may have none.
 * - `refused`: the page is not allowed to ask this.
 * - `rejected`: the server has no such route, or no longer knows what the request names.
 * - `failed`: the bar has an error of its own.
 */
export type Problem = 'away' | 'refused' | 'rejected' | 'failed';

export class EndpointError extends Error {
  constructor(
    readonly problem: Problem,
    message: string,
  ) {
    super(message);
  }
}

export function throwServerAway(): never {
  throw new EndpointError('away', 'The server did not answer.');
}

/** Resolves to a successful response, or rejects with an `EndpointError`. */
export async function send<R extends Route>(
  endpoint: Endpoint | undefined,
  route: R,
  request: RequestOf<R>,
  signal?: AbortSignal,
): Promise<Response> {
  const [method, name = ''] = route.split(' ');
  const parameters = method === 'GET' ? Object.entries(request).filter(([, value]) => value !== undefined) : [];
  const path = parameters.length ? `${name}?${new URLSearchParams(parameters as string[][])}` : name;
  const body = method === 'GET' ? undefined : request;
  const response = (await endpoint?.request(path, body, signal).catch(throwServerAway)) ?? throwServerAway();
  if (response.ok) return response;
  const { status } = response;
  const { reason, message }: Partial<Refusal> = (await response.json().catch(() => undefined)) ?? {};
  // An error response without a reason comes from a proxy, or from an app that runs without the bar.
  const problem = status === 403 ? 'refused' : !reason ? 'away' : reason === 'devbar' ? 'failed' : 'rejected';
  throw new EndpointError(problem, String(message ?? `The server answered ${status}.`));
}
