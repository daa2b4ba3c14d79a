/** The parts of dash-renderer's private Redux state that the bar reads. */

export type DashId = string | Record<string, unknown>;
export type LayoutPath = (string | number)[];

export interface DashComponent {
  type: string;
  namespace: string;
  props: Record<string, unknown>;
}

export interface DashDependency {
  id: DashId;
  property: string;
  allow_optional?: boolean;
  /** A pattern that matches ids with more keys than its own. */
  partial?: boolean;
}

/** An entry of `_dash-dependencies`. */
export interface CallbackSpec {
  output: string;
  inputs: DashDependency[];
  state: DashDependency[];
  clientside_function?: { namespace: string; function_name: string } | null;
  prevent_initial_call?: boolean;
  background?: unknown;
  no_output?: boolean;
  websocket?: boolean;
  stream?: boolean;
  optional?: boolean;
  outputs_meta?: unknown;
  hidden?: boolean | null;
}

export interface RunResult {
  data?: Record<string, Record<string, unknown>>;
  error?: unknown;
}

/** One call of a callback on its way through the renderer's queues. */
export interface QueuedCallback {
  callback: CallbackSpec;
  resolvedId: string;
  /** The values of its MATCH keys. */
  anyVals?: string;
  changedPropIds: Record<string, number>;
  initialCall?: boolean;
  /** The callbacks whose results led to this call. */
  predecessors?: CallbackSpec[];
  getInputs?(paths: unknown): (DashDependency & { path: LayoutPath })[][];
  getState?(paths: unknown): (DashDependency & { path: LayoutPath })[][];
  /** Null when the call was skipped; a plain result when it failed before it was sent. */
  executionPromise?: Promise<RunResult> | RunResult | null;
}

/** The queues that a call passes until its result is in the layout. */
export const PENDING_QUEUES = ['requested', 'prioritized', 'blocked', 'executing', 'watched', 'executed'] as const;

export interface StoredError {
  /** Set when the renderer's own boundary caught the error. */
  info?: { componentStack?: string };
  myID?: string;
  error: unknown;
}

export interface ApiRequest {
  status?: number | 'loading';
  content?: unknown;
}

export interface RendererState {
  config?: {
    dash_version?: string;
    children_props?: Record<string, Record<string, string[]>>;
    validation_layout?: unknown;
    suppress_callback_exceptions?: boolean;
    props_check?: boolean;
    hot_reload?: unknown;
    fetch?: { headers?: Record<string, string> };
  } | null;
  layout?: unknown;
  layoutRequest?: ApiRequest;
  dependenciesRequest?: ApiRequest;
  reloadRequest?: ApiRequest;
  appLifecycle?: string;
  hooks?: { request_refresh_jwt?: unknown };
  /** The latest change to a component that has an id. */
  changed?: { id?: DashId | null; props: Record<string, unknown> };
  /** The keys are layout paths, joined with commas. */
  layoutHashes?: Record<string, { renderType?: string; changedProps?: object } | undefined>;
  /** Where each id is in the layout; dict ids are filed under their sorted keys. */
  paths?: {
    strs?: Record<string, LayoutPath>;
    objs?: Record<string, { values: unknown[]; path: LayoutPath }[]>;
  };
  /** `callbacks` are the specs with their ids parsed. `reset` has the renderer build it anew. */
  graphs?: { callbacks?: (CallbackSpec & { outputs: DashDependency[] })[]; reset?: boolean };
  callbacks?: Record<(typeof PENDING_QUEUES)[number], QueuedCallback[]>;
  profile?: { callbacks?: Record<string, { total: number } | undefined> };
  error?: { frontEnd: StoredError[]; backEnd: StoredError[] };
}

export interface RendererStore {
  getState(): RendererState;
  subscribe(listener: () => void): () => void;
  dispatch(action: unknown): unknown;
}

/** Calls back as the renderer creates its store: React is loaded by then, and nothing is drawn yet. */
export function whenStoreExists(onStore: (store: RendererStore) => void): void {
  const page = window as { dash_stores?: RendererStore[] };
  page.dash_stores ??= [];
  const stores = page.dash_stores;
  Object.defineProperty(stores, 'push', {
    configurable: true,
    value(store: RendererStore) {
      Reflect.deleteProperty(stores, 'push');
      const length = stores.push(store);
      onStore(store);
      return length;
    },
  });
}
