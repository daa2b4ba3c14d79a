/**
 * Recognises errors caused by a host that this machine cannot reach. They say nothing about the app, and CI often has
 * no network.
 */

import type { LostRequest } from '../../protocol/check';
import type { DiagnosticDraft, DiagnosticKind } from '../diagnostics/diagnostic';

const LOOPBACK = /^(localhost|127\.|\[::1\])/;
/** Chromium's error codes for a request that got no answer at all, including behind a proxy or a firewall. */
const NO_ANSWER = /NAME_|INTERNET|CONNECTION|ADDRESS|CERT|TIMED_OUT|NETWORK_ACCESS|BLOCKED_BY_ADMINISTRATOR/;
/** The messages of fetch, axios and Plotly's maps, which do not name the address. */
const FETCH_FAILED = /\bFailed to fetch\b|\bNetwork Error\b|^Map(box)? error\.$/;
/** Diagnostics of these kinds are about the app's code, so an address in one is only a quotation. */
const ABOUT_THE_CODE: DiagnosticKind[] = ['wiring', 'check', 'build'];

const isOutOfReach = ({ host, reason }: LostRequest) => !LOOPBACK.test(host) && NO_ANSWER.test(reason);
const hostsOf = (requests: LostRequest[]) => [...new Set(requests.map(({ host }) => host))];

export function outOfReach(lost: LostRequest[]) {
  const hosts = hostsOf(lost.filter(isOutOfReach));
  const scriptHosts = hostsOf(lost.filter((one) => isOutOfReach(one) && one.type === 'script'));
  const fetches = lost.filter(({ type, reason }) => ['fetch', 'xhr'].includes(type) && !reason.includes('ABORTED'));

  return {
    notes: hosts.map((host) => `${host} could not be reached from here, so the app was checked without it.`),

    explains({ origin, kind, trace: { message } }: DiagnosticDraft): boolean {
      if (origin !== 'browser' || ABOUT_THE_CODE.includes(kind)) return false;
      if (hosts.some((host) => message.includes(`//${host}/`))) return true;
      const namesAnotherAddress = message.includes('//');
      return !namesAnotherAddress && FETCH_FAILED.test(message) && fetches.length > 0 && fetches.every(isOutOfReach);
    },

    /**
     * Returns the reason why an error may come from the missing network, if it can be neither blamed on the app nor
     * dismissed.
     */
    doubtAbout({ origin, trace: { type, message } }: DiagnosticDraft): string | undefined {
      const isUnknownName = origin === 'browser' && type === 'ReferenceError' && message.endsWith(' is not defined');
      if (!isUnknownName || !scriptHosts.length) return undefined;
      return `${message}, but a script from ${scriptHosts.join(' or ')} that may define it could not be fetched.`;
    },
  };
}
