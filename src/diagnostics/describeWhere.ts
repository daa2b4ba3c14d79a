import type { DiagnosticDraft } from './diagnostic';

/** "In read_tank, updating tank-gauge.children", or the like for a component or a request. */
export function describeWhere({
  callback,
  component,
  request,
  outputs,
  kind,
  ended,
}: DiagnosticDraft): string | undefined {
  if (ended) return `It ended ${ended}`;
  if (component) {
    const id = component.id ? ` with the id \`${component.id}\`` : '';
    return `In the \`${component.type}\`${id}${callback?.name ? `, updated by \`${callback.name}\`` : ''}`;
  }
  if (callback) {
    const updating = outputs?.length ? `, updating ${outputs.map((output) => `\`${output}\``).join(', ')}` : '';
    return `In ${callback.name ? `\`${callback.name}\`` : 'a callback'}${updating}`;
  }
  if (request) return `\`${request.method} ${request.url}\` answered ${request.status}`;
  return WHERE_BY_KIND[kind];
}

const WHERE_BY_KIND: Partial<Record<DiagnosticDraft['kind'], string>> = {
  wiring: 'Found while checking how the callbacks are connected',
  check: 'Found by checking the page',
  uncaught: 'Thrown by a script in the browser',
  rejection: 'A promise in the browser failed, and nothing handled it',
  console: 'Written to the browser console',
  report: 'Reported by a component',
  resource: 'While loading the page',
  build: 'While building the app',
  request: 'While answering a request',
  server: 'On the server, outside any request',
  startup: 'While starting the app',
};
