import type { Capabilities } from '../model/capabilities';
import { type AnswerOf, tryCall } from '../protocol/client';
import type { Endpoint } from './endpoint';

const SERVER_WAIT_MS = 3000;
/** Most browsers also name the ones that they are built on, so the order counts. */
const BROWSERS = { Edg: 'Edge', OPR: 'Opera', Firefox: 'Firefox', Chrome: 'Chrome', Version: 'Safari' };

function browserOf(userAgent: string): string {
  const system = /Windows|Android|iPhone|iPad|Mac|Linux/.exec(userAgent)?.[0];
  for (const [mark, name] of Object.entries(BROWSERS)) {
    const version = new RegExp(`${mark}/(\\d+)`).exec(userAgent)?.[1];
    if (version) return `${name} ${version}${system ? ` on ${system}` : ''}`;
  }
  return userAgent;
}

/** Describes the versions in use. While the server cannot be reached, its last answer is used. */
export function environmentOf(endpoint: Endpoint | undefined, react: () => unknown): Capabilities['environment'] {
  let onServer: AnswerOf<'GET environment'> = {};
  return {
    async describe() {
      const { answer } = await tryCall(endpoint, 'GET environment', {}, AbortSignal.timeout(SERVER_WAIT_MS));
      onServer = answer ?? onServer;
      const all = { ...onServer, React: react(), Browser: browserOf(navigator.userAgent) };
      return Object.fromEntries(Object.entries(all).flatMap(([name, text]) => (text ? [[name, String(text)]] : [])));
    },
  };
}
