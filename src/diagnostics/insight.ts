import { type Fault, userFrame } from './fault';
import type { Place } from './places';

/** Where a value in the failing expression came from. Text in backticks is shown as code. */
export interface Trail {
  /** What it is. */
  value: string;
  /** The assignments and calls on the way, latest first. */
  steps: Place[];
  /** The argument, and the prop that gave it. */
  source: string;
  /** Of the callback that set that prop. */
  setAt?: Place;
}

/** A fault with what could be found out about it afterwards. */
export interface Insight extends Fault {
  /** The props that its callback updates. */
  outputs?: string[];
  trails?: Trail[];
  /** Other rules that recognise it too, and for which no order is stated. */
  rivals?: string[];
  /** Its first place is more to blame than any frame. */
  placesLead?: boolean;
}

export function leadsWithPlaces({ placesLead, trace }: Insight): boolean {
  return placesLead || !userFrame(trace);
}

export function mainPlace(insight: Insight): Place | undefined {
  return leadsWithPlaces(insight) ? insight.places?.[0]?.place : userFrame(insight.trace);
}

/** "In read_tank, updating tank-gauge.children", or the like for a component or a request. */
export function describeWhere({ callback, component, request, outputs, kind, ended }: Insight): string | undefined {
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

const WHERE_BY_KIND: Partial<Record<Fault['kind'], string>> = {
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
