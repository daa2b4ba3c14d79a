/** Everything that captures what happens on the server. The page need not wait for it, since the server keeps its events. */
import { contained, type Session } from '../store/session';
import type { Endpoint } from './endpoint';
import { failedRequestLister, type LoadBodyParser } from './failedRequests';
import { followLog } from './logClient';
import type { Reporter } from './reporter';
import { receiveServerEvents } from './serverEvents';
import { pairServerFaults } from './serverFaults';

export function captureServer(
  session: Session,
  reporter: Reporter,
  endpoint: Endpoint | undefined,
  loadBodyParser: LoadBodyParser,
) {
  const serverFaults = pairServerFaults(session, reporter, async (): Promise<unknown> => log?.catchUp());
  const log =
    endpoint &&
    followLog(endpoint, session, contained(session, receiveServerEvents(session, endpoint.config, serverFaults)));
  const listFailedRequest = contained(session, failedRequestLister(serverFaults, loadBodyParser));
  return { log, seenInBrowser: serverFaults.seenInBrowser, listFailedRequest };
}
