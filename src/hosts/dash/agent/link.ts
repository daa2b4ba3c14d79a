import type { RedBoxes } from '../../../boundary/createBoundary';
import type { Agent } from '../../../capture/agent';
import type { PageConfig } from '../../../capture/endpoint';
import { captureRequests } from '../../../capture/requests';
import type { DiagnosticDraft } from '../../../diagnostics/diagnostic';
import type { FrameworkMenu } from '../../../model/capabilities';
import { addNotice, contained, listedDiagnostics, removeDiagnostics } from '../../../store/session';
import { createSignal, type Signal, type Source } from '../../../utils/signal';
import { hasCarriedState } from '../reload/carriedState';
import type { HotReload } from '../reload/hotReload';
import { noteLayout, noteResult, type Served } from '../reload/served';
import type { Call } from '../renderer/callQueues';
import { controlDashMenu } from '../renderer/dashMenu';
import { type PropChanges, trackPropChanges } from '../renderer/propChanges';
import { layoutLoading } from '../renderer/queries';
import { installRedBoxes } from '../renderer/redBoxes';
import { type RendererState, type RendererStore, type RunResult, whenStoreExists } from '../renderer/state';
import { listStoredErrors } from '../renderer/storedErrors';
import { standInForResult, standInForUnknownComponents } from '../renderer/unknownComponents';
import { watchRuns } from './callbackRuns';
import { tagDashRequests } from './dashRequests';
import type { DeferredCode } from './logEntry';
import { type PasswordFields, trackPasswordFields } from './passwordFields';
import type { RenderTimer } from './renderTimes';
import { captureResources, type Resources } from './resources';
import { listRunFailures } from './runFailures';

/** The agent's connection to the Dash renderer. The UI receives it once the UI has loaded. */
export interface DashLink {
  /** The path prefix of the app's URLs. */
  prefix: string;
  state: Source<RendererState>;
  redBoxes: RedBoxes;
  changes: PropChanges;
  reload: Promise<HotReload>;
  /** Loads the code that follows saves. */
  follower(): Promise<EditFollower>;
  /** The ids of the callbacks that a save has affected but has not run again. */
  outdated: Signal<readonly string[]>;
  passwords: PasswordFields;
  served: Served;
  /** Counts the edits that the page has followed in place. */
  edits: Signal<number>;
  /** Removes the errors that new code may have fixed, except those for which `stays` is true. */
  forgetErrors(stays?: (fault: DiagnosticDraft) => boolean): void;
  resources: Resources;
  menu: FrameworkMenu;
}

export interface EditFollower {
  /** Applies the server's latest edits to the page. Resolves to true if it has swapped a stylesheet. */
  follow(mustReload?: boolean): Promise<boolean>;
  runNow(callback: string): void;
  /** Handles a result before the renderer applies it, and may remove parts of it. */
  mergeResult(result: RunResult, call: Call): void;
  /** After a reload caused by an edit, returns the layout to render instead of the server's. */
  restoreLayout(text: string): unknown;
}

export type LoadFollower = () => Promise<(link: DashLink, store: RendererStore) => EditFollower>;

export function linkToDash(
  agent: Agent,
  config: PageConfig,
  prefix: string,
  deferred: Promise<DeferredCode>,
  loadFollower: LoadFollower,
): DashLink {
  const { session } = agent;
  const state = createSignal<RendererState>({});
  const redBoxes: RedBoxes = new Map();
  const changes = trackPropChanges();
  const passwords = trackPasswordFields(session.secrets);
  const alreadyListed = new WeakSet<object>();
  const served: Served = { results: new Map() };
  const renderer = createSignal<RendererStore | undefined>(undefined);
  const dashMenu = controlDashMenu(config.dashMenu === true);
  const edits = createSignal(0);
  let mustRestore = hasCarriedState();

  // These parts load after the first script, and the page works without them meanwhile.
  let editFollower: EditFollower | undefined;
  let hotReload: HotReload | undefined;
  let renders: RenderTimer | undefined;
  const reload = deferred.then(({ timeRenders, followHotReload }) => {
    renders = timeRenders();
    hotReload = followHotReload(agent, config, prefix, renderer, async (mustReload) =>
      (await follower()).follow(mustReload),
    );
    return hotReload;
  });

  async function follower(): Promise<EditFollower> {
    const store = renderer.get();
    if (!store) throw new Error("Dash's renderer has not started.");
    const followEdits = await loadFollower();
    editFollower ??= followEdits(link, store);
    return editFollower;
  }

  async function restoreLayout(text: string) {
    if (!mustRestore) return undefined;
    mustRestore = false;
    return (await follower()).restoreLayout(text);
  }

  const runs = watchRuns(session, {
    deferred,
    changes,
    passwords,
    edits,
    causeOfDrawing: () => hotReload?.causeOfDrawing() ?? 'load',
    followRender: (report) => renders?.follow(report),
    listFailure: listRunFailures(agent, prefix, deferred, alreadyListed, (response): void =>
      requests.refused(response),
    ),
    onResult(result, call, outputs, text) {
      if (config.redBoxes) standInForResult(state.get(), result);
      editFollower?.mergeResult(result, call);
      if (config.edits) noteResult(served, outputs, text);
    },
  });

  /** A soft reload empties the renderer's state. Errors that it did not fix will happen again. */
  let hadLayout = false;
  let fromScripts: Set<number> | undefined;
  function forgetOnReload(current: RendererState) {
    const hasLayout = layoutLoading(current) !== 'not asked';
    // A soft reload does not load scripts again, so errors from loading them still apply.
    if (layoutLoading(current) === 'answered') {
      fromScripts ??= new Set(listedDiagnostics(session).flatMap(({ id, kind }) => (kind === 'uncaught' ? id : [])));
    }
    if (hadLayout && !hasLayout) {
      forgetErrors();
      changes.clear();
    }
    hadLayout = hasLayout;
  }

  function forgetErrors(stays?: (fault: DiagnosticDraft) => boolean) {
    const isOfPage = ({ kind, trace }: DiagnosticDraft) =>
      ['startup', 'resource', 'server'].includes(kind) || trace.type === 'NotFound';
    removeDiagnostics(
      session,
      ({ id, captured }) => !isOfPage(captured) && !fromScripts?.has(id) && !stays?.(captured),
    );
  }

  function onStore(created: RendererStore) {
    contained(session, dashMenu.attach)();
    const watchers = [
      passwords.watch,
      state.set,
      forgetOnReload,
      runs.watchState,
      changes.watch,
      listStoredErrors(agent, alreadyListed),
    ];
    if (config.redBoxes) {
      installRedBoxes(agent, created, changes, redBoxes, alreadyListed, () => renders);
      watchers.unshift(standInForUnknownComponents());
    }
    for (const watch of watchers) created.subscribe(contained(session, () => watch(created.getState())));
    renderer.set(created);
  }

  const requests = tagDashRequests(agent, runs.watchRequest, state, passwords, (response) =>
    noteLayout(served, response, restoreLayout),
  );
  captureRequests(agent, {
    intercept(url, init, send) {
      if (url.origin !== location.origin || !url.pathname.startsWith(prefix)) return undefined;
      const route = url.pathname.slice(prefix.length);
      return requests.intercept(route, url, init, send) ?? hotReload?.intercept(route, url, init, send);
    },
  });

  if (!config.failedPage) {
    whenStoreExists(contained(session, onStore));
    // The renderer creates its store in React's first render, some time after the page has loaded.
    const checkLink = () => {
      if (!renderer.get())
        addNotice(session, "Dash's renderer has not started, so there are no red boxes or callbacks.");
    };
    window.addEventListener('load', () => setTimeout(checkLink, 5000));
  }
  const link: DashLink = {
    prefix,
    served,
    forgetErrors,
    edits,
    state,
    redBoxes,
    changes,
    menu: dashMenu.menu,
    reload,
    follower,
    passwords,
    outdated: createSignal<readonly string[]>([]),
    resources: captureResources(agent, deferred),
  };
  return link;
}
