import type { CallbackSummary, LateDeclaration } from '../../../../protocol/app';
import type { Endpoint } from '../../../capture/endpoint';
import { type Callback, formatProp, type PropRef } from '../../../model/callbacks';
import { tryCall } from '../../../protocol/client';
import { createSignal, type Source } from '../../../utils/signal';
import type { DashLink } from '../agent/link';
import { idsOverlap, outputsOf, propRef } from '../renderer/ids';
import { specsOf } from '../renderer/queries';
import type { CallbackSpec, DashDependency } from '../renderer/state';

export interface DashCallback extends Callback {
  /** For a clientside callback: where the page keeps its function. An inline one is written in Python. */
  script?: { namespace: string; name: string; isInline: boolean };
  lacksFunction?: boolean;
  /** For a callback that was not declared at import: the request and the user's function that declared it. */
  declaredDuring?: LateDeclaration;
  /** A hash that changes when the callback's code changes. */
  digest?: number;
  /** The number of the last save that changed its code; 0 if none has. */
  changedIn: number;
  spec: CallbackSpec;
  /** The callback's position in `_dash-dependencies`, by which the server identifies it. */
  index: number;
}

export interface CallbackList extends Source<readonly DashCallback[]> {
  /** Returns the callbacks, after waiting for the server's names if they are still loading. */
  current(): Promise<readonly DashCallback[]>;
  /** Like `current`, but also waits for a limited time if the renderer has not fetched its callbacks yet. */
  first(): Promise<readonly DashCallback[]>;
}

const RENDERER_START_MS = 30_000;

const isPattern = ({ id }: DashDependency) => typeof id !== 'string' || id.startsWith('{');

function scriptOf({ clientside_function: clientside }: CallbackSpec): DashCallback['script'] {
  if (!clientside) return undefined;
  const { namespace, function_name: name } = clientside;
  return { namespace, name, isInline: namespace.startsWith('_dashprivate') };
}

function fallbackName(script: DashCallback['script']): string {
  if (!script) return 'callback';
  return script.isInline ? 'clientside function' : `${script.namespace}.${script.name}`;
}

/** Writing `{"row": MATCH}` also changes what another callback reads as `{"row": ALL}`. */
function overlappingReads(outputs: DashDependency[], patternReads: DashDependency[]): PropRef[] {
  const own = outputs.map(propRef).map(formatProp);
  const overlaps = (read: DashDependency) =>
    outputs.some((output) => propRef(output).prop === read.property && idsOverlap(output.id, read.id));
  return outputs.some(isPattern)
    ? patternReads
        .filter(overlaps)
        .map(propRef)
        .filter((read) => !own.includes(formatProp(read)))
    : [];
}

function describe(specs: CallbackSpec[], fromServer: CallbackSummary[]): Omit<DashCallback, 'changedIn'>[] {
  const taken = new Set<string>();
  const reads = specs.flatMap(({ inputs, state }) => [...inputs, ...state]).filter(isPattern);
  const patternReads = [...new Map(reads.map((read) => [formatProp(propRef(read)), read])).values()];
  return specs.map((spec, index) => {
    const known = fromServer[index]?.id === spec.output ? fromServer[index] : undefined;
    // Two callbacks with the same outputs are a mistake, and both must be listed.
    const id = taken.has(spec.output) ? `${spec.output}#${index}` : spec.output;
    taken.add(id);
    const script = scriptOf(spec);
    const outputs = outputsOf(spec);
    const sets = known?.sets?.map(({ id, prop }) => ({ id, prop })) ?? [];
    const isRouter = known?.hidden === true && id.includes('_pages_content.');
    const tags = [
      script && 'clientside',
      spec.background && 'background',
      spec.websocket && 'websocket',
      /@[0-9a-f]{8}/.test(id) && 'allow_duplicate',
    ];
    return {
      id,
      spec,
      index,
      name: isRouter ? 'Dash Pages' : (known?.name ?? fallbackName(script)),
      place: known?.place,
      inputs: spec.inputs.map(propRef),
      state: spec.state.map(propRef),
      outputs: outputs.map(propRef),
      indirect: [...sets, ...overlappingReads(outputs, patternReads)],
      tags: tags.filter((tag) => typeof tag === 'string'),
      hidden: spec.hidden === true || known?.hidden === true || id.startsWith('_pages_dummy.'),
      script,
      digest: known?.digest,
      lacksFunction: known?.lacksFunction === true,
      declaredDuring: known?.declaredDuring,
    };
  });
}

/** The renderer's callbacks, with the names and places that only the server knows. */
export function followCallbacks(
  { state, edits }: Pick<DashLink, 'state' | 'edits'>,
  endpoint?: Endpoint,
): CallbackList {
  const callbacks = createSignal<readonly DashCallback[]>([]);
  let specs: unknown;
  let loading = Promise.resolve();
  let onFetched = () => {};
  const fetched = new Promise<void>((resolve) => {
    onFetched = resolve;
    setTimeout(resolve, RENDERER_START_MS);
  });

  async function load(content: CallbackSpec[]) {
    const { answer: fromServer = [] } = await tryCall(endpoint, 'GET callbacks', {});
    if (content !== specs) return;
    const earlier = new Map(callbacks.get().map((callback) => [callback.id, callback]));
    const changedIn = (id: string, digest?: number) => {
      const old = earlier.get(id);
      return old?.digest && digest && old.digest !== digest ? edits.get() : (old?.changedIn ?? 0);
    };
    const described = describe(content, fromServer);
    callbacks.set(described.map((callback) => ({ ...callback, changedIn: changedIn(callback.id, callback.digest) })));
  }

  function refresh() {
    const content = specsOf(state.get());
    if (content === specs || !content) return;
    specs = content;
    loading = load(content).catch(() => {});
    onFetched();
  }

  state.subscribe(refresh);
  refresh();
  const current = () => loading.then(callbacks.get);
  return { get: callbacks.get, subscribe: callbacks.subscribe, current, first: () => fetched.then(current) };
}

/** A callback's name as code, for a sentence. */
export function callbackNameOf({ callbacks }: { callbacks: CallbackList }, id: string): string {
  return `\`${callbacks.get().find((one) => one.id === id)?.name ?? 'a callback'}\``;
}
