import type { Place } from '../diagnostics/places';
import type { Phases, ServerTiming } from '../timing/timing';

/** One property of one component: something that a callback reads or writes. */
export interface PropRef {
  /** The component's id, as text. */
  id: string;
  prop: string;
}

/** A function that the app runs when its inputs change. */
export interface Callback {
  /** Unique among the app's callbacks. */
  id: string;
  /** The function's name. */
  name: string;
  /** A change to any of these runs it. */
  inputs: PropRef[];
  /** Read, without running it. */
  state?: PropRef[];
  outputs: PropRef[];
  /** Props that it changes in some other way than by its result; drawn dotted. */
  indirect?: PropRef[];
  /** Short words shown beside the name, such as `clientside`. */
  tags?: string[];
  /** Where it is declared. */
  place?: Place;
  /** Left out of the graph until the user asks for it. */
  hidden?: boolean;
}

export function formatProp({ id, prop }: PropRef): string {
  return `${id}.${prop}`;
}

export const readsOf = ({ inputs, state = [] }: Callback): PropRef[] => [...inputs, ...state];
export const writesOf = ({ outputs, indirect = [] }: Callback): PropRef[] => [...outputs, ...indirect];

/** One call of a callback. */
export interface Run {
  /** Unique among the runs. */
  id: number | string;
  /** The id of its callback. */
  callback: string;
  /** `superseded`: a newer call took its place before it finished. */
  status: 'running' | 'done' | 'no-update' | 'failed' | 'superseded';
  /** In milliseconds since 1970, like `end`. */
  start: number;
  end?: number;
  /** Runs with the same action were set off by one thing that the user did. */
  action?: number | string;
  /** What changed to start it, as `id.prop`. Empty for a first call. */
  trigger?: string[];
  /** The values read and written, by `id.prop`. */
  inputs?: Record<string, unknown>;
  outputs?: Record<string, unknown>;
  error?: string;
}

/** What the browser did to show a result. */
export interface Rendering {
  ms: number;
  components: number;
  slowest?: { type: string; id?: string; ms: number };
}

/** What started the chain that a run belongs to. `replay` is the bar's Run now, and `restore` is a snapshot. */
export type RunCause = 'load' | 'user' | 'timer' | 'save' | 'restore' | 'replay';

/** What the built-in hosts add to a run. */
export interface DetailedRun extends Run {
  cause?: RunCause;
  /** The id of the run whose result started this one. */
  parent?: Run['id'];
  /** The id of the diagnostic that stands for its failure. */
  errorId?: number;
  /** How often its callback has run and failed so far, which outlasts the history. */
  totals?: { runs: number; failures: number };
  /** Why it ran, where that differs within an action. */
  because?: string;
  waitMs?: number;
  serverMs?: number;
  /** The server's own account, once it has come. */
  timing?: ServerTiming;
  /** How long a function took that runs in the browser. */
  scriptMs?: number;
  render?: Rendering;
  /** Where the host knows them outright. */
  phases?: Phases;
  /** How many saves the page had followed when it began. */
  edit?: number;
  /** A render with nothing new to draw from. */
  changedNothing?: boolean;
  timings?: { name: string; ms: number }[];
  sentBytes?: number;
  receivedBytes?: number;
  /** The id of its request, by which the server names it. */
  request?: string;
  /** The request as it was sent, for running it again. */
  body?: string;
  /** The operations of each output that was a Patch. */
  patches?: Record<string, unknown>;
  /** Props that it set beside its outputs. */
  sideUpdates?: Record<string, unknown>;
  /** Its values were dropped to keep the history within its size. */
  valuesDropped?: boolean;
}
