import type { Agent } from '../../../capture/agent';
import { contained } from '../../../store/session';
import { createBatched, type Source } from '../../../utils/signal';
import type { DeferredCode } from './logEntry';

const MAX_RESOURCES = 2000;

export type ResourceElement = HTMLScriptElement | HTMLLinkElement;

/** Tracks the page's scripts and stylesheets. The DOM is not enough, since loaders remove a script once it has run. */
export interface Resources {
  /** The elements in load order, each with its outcome if it has finished loading. */
  elements: Map<ResourceElement, 'loaded' | 'failed' | 'crashed' | undefined>;
  /** Timings by URL. They are copied here because the app's requests soon fill the browser's own buffer. */
  timings: Map<string, PerformanceResourceTiming>;
  changes: Source<unknown>;
}

const SELECTOR = 'script[src], link[href][rel~="stylesheet" i], link[href][rel~="icon" i]';

export const urlOf = (element: ResourceElement) => ('src' in element ? element.src : element.href);

export function captureResources(agent: Agent, deferred: Promise<DeferredCode>): Resources {
  const { session } = agent;
  const elements: Resources['elements'] = new Map();
  const timings: Resources['timings'] = new Map();
  const changes = createBatched(() => ({}), 200);

  async function listFailure(element: ResourceElement) {
    const { listResourceFailure } = await deferred;
    contained(session, () => {
      const outcome = listResourceFailure(agent, element, new URL(urlOf(element)));
      if (outcome === 'loaded') elements.set(element, outcome);
      changes.changed();
    })();
  }

  const onEnd = contained(session, ({ target, type }: Event) => {
    if (!(target instanceof Element) || !target.matches(SELECTOR)) return;
    const element = target as ResourceElement;
    const hasCrashed = elements.get(element) === 'crashed';
    if (!hasCrashed && elements.size < MAX_RESOURCES) elements.set(element, type === 'load' ? 'loaded' : 'failed');
    if (type === 'error' && (document.body || 'src' in element)) void listFailure(element);
    else if (type === 'error') document.addEventListener('DOMContentLoaded', () => listFailure(element));
    changes.changed();
  });

  /** A script that throws still gets its `load` event, just after this `error` event. */
  const onThrow = contained(session, ({ filename }: ErrorEvent) => {
    // The browser does not name a module as the current script.
    const isRunningModule = (one: HTMLScriptElement) =>
      one.type === 'module' && one.src === filename && !elements.get(one);
    const script = document.currentScript ?? [...document.scripts].find(isRunningModule);
    if (script?.matches(SELECTOR)) elements.set(script as HTMLScriptElement, 'crashed');
  });

  /** Downloads finish in any order, but scripts run and CSS rules apply in document order. */
  function putInDocumentOrder() {
    for (const element of document.querySelectorAll<ResourceElement>(SELECTOR)) {
      const outcome = elements.get(element);
      elements.delete(element);
      elements.set(element, outcome);
    }
    changes.changed();
  }

  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries() as PerformanceResourceTiming[]) {
      if (/script|link|other/.test(entry.initiatorType) && timings.size < MAX_RESOURCES) timings.set(entry.name, entry);
    }
  });
  observer.observe({ type: 'resource', buffered: true });
  window.addEventListener('error', onThrow);
  document.addEventListener('load', onEnd, true);
  document.addEventListener('error', onEnd, true);
  document.addEventListener('DOMContentLoaded', putInDocumentOrder);

  return { elements, timings, changes };
}
