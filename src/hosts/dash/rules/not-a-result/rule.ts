import type { DashRule, Explain } from '../../diagnosis/dashRule';

const LOG_IN = 'Reload the page and log in again.';

/** Something in front of the callback answered in its place. */
const notAResult: Explain = ({ fault: { kind, trace, request }, subject }) => {
  if (!request || trace.frames.length || request.status >= 500) return undefined;
  const asked = kind === 'callback' ? `The request for ${subject}` : `The request for \`${request.url}\``;
  const explain = (what: string, fix: string) => ({ explanation: { cause: `${asked} ${what}`, fix } });
  if (request.redirectedTo) {
    const target = request.redirectedTo.startsWith('another') ? request.redirectedTo : `\`${request.redirectedTo}\``;
    return explain(
      `was redirected to ${target}, so the page got no result.`,
      `If that is a login page, your session has expired. ${LOG_IN}`,
    );
  }
  if (request.status === 401) return explain('was refused because you are not logged in.', LOG_IN);
  if (request.status === 413) {
    return explain(
      'is larger than the server or a proxy allows. It contains all the Inputs and State of the callback, including uploaded files.',
      "Send less data, or raise the limit: Flask's `MAX_CONTENT_LENGTH`, or nginx's `client_max_body_size`.",
    );
  }
  if (request.status !== 200 || !/^\s*</.test(request.body ?? '')) return undefined;
  return explain(
    'was answered with a web page, so the page got no result. A login page or a proxy answered instead of the app.',
    `If the page below is a login page, your session has expired. ${LOG_IN}`,
  );
};

export default {
  id: 'not-a-result',
  title: 'A login, a redirect or a size limit stops a request before it reaches the app',
  explain: notAResult,
} satisfies DashRule;
