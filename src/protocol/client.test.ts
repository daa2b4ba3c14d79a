import { expect, test, vi } from 'vitest';
import type { Endpoint } from '../capture/endpoint';
import { askOnce, call, type Outcome, tryCall } from './client';

function answering(respond: () => Response) {
  const endpoint = { request: vi.fn(async () => respond()), showFailure: vi.fn() };
  return endpoint as typeof endpoint & Endpoint;
}

const refusal = (status: number, reason: string) => () => Response.json({ reason, message: 'Because.' }, { status });

test('a GET carries its request as a query, and a POST as a body', async () => {
  const endpoint = answering(() => Response.json(null));
  await call(endpoint, 'GET id-origin', { id: 'a&b' });
  await call(endpoint, 'POST restart', {});
  expect(endpoint.request.mock.calls).toEqual([
    ['id-origin?id=a%26b', undefined, undefined],
    ['restart', {}, undefined],
  ]);
});

test('a server that has nothing to say gives an answer of null, and no problem', async () => {
  const endpoint = answering(() => Response.json(null));
  expect(await tryCall(endpoint, 'GET entry-point', {})).toEqual({ answer: null });
});

test.each([
  ['no connection', 'away', () => Response.error()],
  ["a proxy's error page", 'away', () => new Response('<h1>Bad gateway</h1>', { status: 502 })],
  ['a login page', 'away', () => new Response('<form>')],
  ["the gate's refusal", 'refused', refusal(403, 'host')],
  ['an unknown route', 'rejected', refusal(404, 'route')],
  ['an exception in the route', 'failed', refusal(500, 'devbar')],
  ['an answer of the wrong type', 'failed', () => Response.json('callbacks')],
])('%s counts as %s, and only our own failure is shown', async (_, problem, respond) => {
  const endpoint = answering(respond);
  expect(await tryCall(endpoint, 'GET callbacks', {})).toEqual({ problem });
  expect(endpoint.showFailure).toHaveBeenCalledTimes(problem === 'failed' ? 1 : 0);
  await expect(call(endpoint, 'GET callbacks', {})).rejects.toMatchObject({ problem });
});

test('a request that throws, or a page without an endpoint, counts as away', async () => {
  const endpoint = answering(() => {
    throw new TypeError('Failed to fetch');
  });
  expect(await tryCall(endpoint, 'GET start', {})).toEqual({ problem: 'away' });
  expect(await tryCall(undefined, 'GET start', {})).toEqual({ problem: 'away' });
});

test('an answer is kept, and a request that got none is sent again', async () => {
  const outcomes: Outcome<'POST builds-id'>[] = [{ problem: 'away' }, { answer: false }, { answer: true }];
  const cache = new Map();
  const ask = () => askOnce(cache, 'row', async () => outcomes.shift() as Outcome<'POST builds-id'>);
  expect([await ask(), await ask(), await ask()]).toEqual([undefined, false, false]);
});
