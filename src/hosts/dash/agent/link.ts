import type { Agent } from '../../../capture/agent';
import type { PageConfig } from '../../../capture/endpoint';
import type { Fault } from '../../../diagnostics/fault';
import type { FrameworkMenu } from '../../../model/capabilities';
import { addNotice, contained } from '../../../store/session';
import { createSignal, type Signal, type Source } from '../../../utils/signal';
import { hasCarriedState } from '../reload/carriedState';
import { followHotReload, type HotReload } from '../reload/hotReload';
import { noteResult, type Served } from '../reload/served';
import { controlDashMenu } from '../renderer/dashMenu';
import { type PropChanges, trackPropChanges } from '../renderer/propChanges';
import { layoutLoading } from '../renderer/queries';
import { installRedBoxes } from '../renderer/redBoxes';
import { type RendererState, type RendererStore, whenStoreExists } from '../renderer/state';
import { listStoredErrors } from '../renderer/storedErrors';
import { standInForResult, standInForUnknownComponents } from '../renderer/unknownComponents';
import { watchRuns } from './callbackRuns';
import { tagDashRequests } from './dashRequests';
import { type PasswordFields, trackPasswordFields } from './passwordFields';
import { timeRenders } from './renderTimes';
import { captureResources, type Resources } from './resources';
import { listRunFailures } from './runFailures';
import { createRunHistory, type RunHistory } from './runHistory';

/** The agent's hold on the renderer, which it hands to the UI once that is loaded. */
export interface DashLink {
  /** The start of the app's URLs. */
  prefix: string;
  state: Source<RendererState>;
  runs: RunHistory;
  changes: PropChanges;
  reload: HotReload;
  /** Loads the code that follows saves. */
  follower(): Promise<EditFollower>;
  /** The ids of the callbacks that a save has reached but has not run. */
  outdated: Signal<readonly string[]>;
  passwords: PasswordFields;
  served: Served;
  /** Counts the edits that the page has followed in place. */
  edits: Signal<number>;
  /** Takes the errors off the list that new code may have mended, but for those that `stays` names. */
  forgetErrors(stays?: (fault: Fault) => boolean): void;
  resources: Resources;
  menu: FrameworkMenu;
}

export interface EditFollower {
  /** Resolves to true if it has swapped a stylesheet. */
  follow(mustReload?: boolean): Promise<boolean>;
  runNow(callback: string): void;
  restoreLayout(text: string): unknown;
}

export type LoadFollower = (link: DashLink, store: RendererStore) => Promise<EditFollower>;

export function linkToDash(agent: Agent, config: PageConfig, prefix: string, loadFollower: LoadFollower): DashLink {
  const { session } = agent;
  const state = createSignal<RendererState>({});
  const history = createRunHistory();
  const changes = trackPropChanges();
  const passwords = trackPasswordFields(session.secrets);
  const alreadyListed = new WeakSet<object>();
  const served: Served = { results: new Map() };
  const follower = () => (store ? loadFollower(link, store) : Promise.reject());
  const hotReload = followHotReload(agent, config, prefix, async (mustReload) => (await follower()).follow(mustReload));
  if (hasCarriedState()) served.restoreLayout = async (text) => (await follower()).restoreLayout(text);
  const dashMenu = controlDashMenu(config.dashMenu === true);
  let store: RendererStore | undefined;
  const edits = createSignal(0);
  const renders = timeRenders();
  const runs = watchRuns(session, history, {
    changes,
    passwords,
    edits,
    causeOfDrawing: hotReload.causeOfDrawing,
    followRender: renders.follow,
    listFailure: listRunFailures(agent, prefix, alreadyListed, (response): void => requests.refused(response)),
    onResult(result, call, outputs, text) {
      if (config.redBoxes) standInForResult(state.get(), result);
      if (config.edits) noteResult(served, result, call, outputs, text);
    },
  });

  /** A soft reload empties the renderer's state. What it did not mend will happen again. */
  let hadLayout = false;
  let fromScripts: Set<number> | undefined;
  function forgetOnReload(current: RendererState) {
    const hasLayout = layoutLoading(current) !== 'not asked';
    // It loads no script again, though, so what happened while those loaded is still true.
    if (layoutLoading(current) === 'answered') {
      fromScripts ??= new Set(session.errors.now().flatMap(({ id, fault }) => (fault.kind === 'uncaught' ? id : [])));
    }
    if (hadLayout && !hasLayout) {
      forgetErrors();
      changes.clear();
    }
    hadLayout = hasLayout;
  }

  function forgetErrors(stays?: (fault: Fault) => boolean) {
    const isOfPage = ({ kind, trace }: Fault) =>
      ['startup', 'resource', 'server'].includes(kind) || trace.type === 'NotFound';
    session.errors.remove(({ id, fault }) => !isOfPage(fault) && !fromScripts?.has(id) && !stays?.(fault));
  }

  function onStore(created: RendererStore) {
    store = created;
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
      installRedBoxes(agent, created, changes, alreadyListed, renders.marks);
      watchers.unshift(standInForUnknownComponents());
    }
    for (const watch of watchers) created.subscribe(contained(session, () => watch(created.getState())));
    hotReload.attach(created);
  }

  const requests = tagDashRequests(agent, runs.watchRequest, state, passwords, served);
  agent.requests.intercept = (url, init, send) => {
    if (url.origin !== location.origin || !url.pathname.startsWith(prefix)) return undefined;
    const route = url.pathname.slice(prefix.length);
    return requests.intercept(route, url, init, send) ?? hotReload.intercept(route, url, init, send);
  };

  if (!config.failedPage) {
    whenStoreExists(contained(session, onStore));
    // The renderer creates its store in React's first render, some time after the page has loaded.
    const checkLink = () => {
      if (!store) addNotice(session, "Dash's renderer has not started, so there are no red boxes or callbacks.");
    };
    window.addEventListener('load', () => setTimeout(checkLink, 5000));
  }
  const link: DashLink = {
    prefix,
    served,
    forgetErrors,
    edits,
    state,
    runs: history,
    changes,
    menu: dashMenu.menu,
    reload: hotReload,
    follower,
    passwords,
    outdated: createSignal<readonly string[]>([]),
    resources: captureResources(session, agent.reporter, agent.serverFaults),
  };
  return link;
}
