import type { Endpoint } from '../capture/endpoint';
import { addNotice, type Session } from '../store/session';
import type { Inputs } from './recording';

/** Answers the typed client from a recording, so that the recorded JSON is decoded as a page would decode it. */
export function recordedEndpoint(ask: Inputs['ask'], session: Session): Endpoint {
  return {
    async request(path, body) {
      const answer = await ask(path, body);
      return { ok: true, json: async () => answer } as Response;
    },
    showFailure: (message) => addNotice(session, message),
  } as Endpoint;
}
