/** Selectors for the renderer's state, so that no other folder needs to know its shape. */
import { asRecord } from '../../../utils/json';
import { type CallbackSpec, type LayoutPath, PENDING_QUEUES, type RendererState, type RendererStore } from './state';

export function settingsOf({ config, hooks }: RendererState) {
  return {
    dashVersion: config?.dash_version,
    suppressesChecks: config?.suppress_callback_exceptions === true,
    /** Hot reload is assumed to be on until the renderer has read its configuration. */
    hasHotReload: !config || !!config.hot_reload,
    checksProps: config?.props_check === true,
    fetchHeaders: config?.fetch?.headers,
    /** With this hook, the renderer gets a new token after a first refusal and retries. */
    retriesWithNewToken: !!hooks?.request_refresh_jwt,
    /** Whatever else the app is validated against, such as its other pages. */
    validationLayout: config?.validation_layout,
  };
}

/** The app's own layout and its path. From Dash 3.2 on it is one member of an object that is changed in place. */
export function rootOf({ layout }: RendererState): { value: unknown; path: LayoutPath } {
  const { components } = asRecord(layout);
  return components === undefined ? { value: layout, path: [] } : { value: components, path: ['components'] };
}

/** Returns the state with another layout. The table of ids is not updated. */
export function withRoot(state: RendererState, root: unknown): RendererState {
  return { ...state, layout: rootOf(state).path.length ? { components: root } : root };
}

export function isDrawn({ appLifecycle }: RendererState): boolean {
  return appLifecycle === 'HYDRATED';
}

export function layoutLoading({ layoutRequest }: RendererState): 'not asked' | 'asked' | 'answered' {
  if (layoutRequest?.status === undefined) return 'not asked';
  return layoutRequest.status === 'loading' ? 'asked' : 'answered';
}

export function isBusy({ callbacks }: RendererState): boolean {
  return PENDING_QUEUES.some((queue) => callbacks?.[queue]?.length);
}

export function idCountOf({ paths }: RendererState): number {
  return Object.keys(paths?.strs ?? {}).length + Object.values(paths?.objs ?? {}).flat().length;
}

/** The same array until the callbacks are fetched anew. */
export function specsOf({ dependenciesRequest }: RendererState): CallbackSpec[] | undefined {
  return Array.isArray(dependenciesRequest?.content) ? dependenciesRequest.content : undefined;
}

/** The names of the props that a component's latest change touched. */
export function lastChangedAt({ layoutHashes }: RendererState, path: LayoutPath): string[] {
  return Object.keys(layoutHashes?.[String(path)]?.changedProps ?? {});
}

/** Returns the answer to the renderer's last poll for changes. `hard` is true if an asset has changed. */
export function lastReloadPoll({ reloadRequest }: RendererState): { reloadHash?: unknown; hard?: unknown } {
  return asRecord(reloadRequest?.content);
}

export function answerReloadPoll(store: RendererStore, content: unknown): void {
  store.dispatch({ type: 'reloadRequest', payload: { status: 200, content } });
}

export function reloadLayout(store: RendererStore): void {
  store.dispatch({ type: 'RELOAD' });
}
