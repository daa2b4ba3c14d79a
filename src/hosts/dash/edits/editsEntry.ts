/** Brings an open page up to the server's new code, and keeps its state. */
import type { Agent } from '../../../capture/agent';
import type { PageConfig } from '../../../capture/endpoint';
import { codeList } from '../../../diagnose/words';
import type { Fault } from '../../../model/fault';
import { asList, asRecord, asText, parseJson } from '../../../model/shapes';
import type { DashLink, EditFollower } from '../agent/link';
import { isBusy, isDrawn, rootOf, specsOf, withRoot } from '../renderer/queries';
import {
  patchLayout,
  redraw,
  replaceCallbacks,
  replaceRoot,
  replaceValidationLayout,
  untilState,
} from '../renderer/rewiring';
import type { CallbackSpec, RendererStore } from '../renderer/state';
import { carry, restoreScroll, scrollPosition, takeCarried } from './carry';
import { merge } from './merge';
import { patchesWithin } from './patches';
import { type Changed, createReruns } from './reruns';
import { mergeResult, patchesForGoneCallbacks } from './results';
import { askForNews, type News } from './serverVersion';
import { namesWhatIsAbsent } from './wiring';

const DRAWING_MS = 100;

interface Page {
  agent: Agent;
  config: PageConfig;
  link: DashLink;
  store: RendererStore;
  address: string;
}

export function followEdits({ agent, config, link, store, address }: Page): EditFollower {
  const { errors, boxes } = agent.session;
  const { served } = link;
  const reruns = createReruns(link, store);
  let known = config.edits ?? {};
  let following: Promise<unknown> = Promise.resolve();
  served.mergeResult = (result, call) => call.isForEdit && mergeResult(link, store, reruns, result, call);

  async function follow(): Promise<string | undefined> {
    // A server that does not answer is restarting again, and will say when it is back.
    const news = await askForNews({ agent, prefix: link.prefix, address }, store.getState(), known).catch(() => {});
    if (!news) return undefined;
    known = news.version;
    const { specs, page, changed } = news;
    if (!specs || !isDrawn(store.getState()) || (page && (!page.layout || page.shell !== config.shell))) {
      if (isDrawn(store.getState())) carry(served, rootOf(store.getState()).value, reruns.beforeReload());
      location.reload();
      return undefined;
    }
    const crashes = errors.now().filter(({ fault }) => fault.kind === 'crash');
    await takeOver(news, specs);
    const waiting = reruns.ofChanged(changed);
    link.edits.set(link.edits.get() + 1);
    void reviewCrashes(crashes.map(({ id }) => id));
    return changed === 'any' ? undefined : describeWaiting(waiting.filter((id) => changed.has(id)));
  }

  async function takeOver({ page, changed }: News, specs: CallbackSpec[]) {
    const oldSpecs = specsOf(store.getState()) ?? [];
    const next = parseJson(page?.layout);
    const merged = () => {
      const live = rootOf(store.getState()).value;
      return page ? merge(store.getState(), served.results, { before: parseJson(served.layout), live, next }) : live;
    };
    if (page) replaceValidationLayout(store, page.validationLayout);
    const mayMatter = page || JSON.stringify(specs) !== JSON.stringify(oldSpecs);
    const hasComplaints = errors.now().some(({ fault }) => fault.kind === 'wiring');
    if (mayMatter && (hasComplaints || namesWhatIsAbsent(withRoot(store.getState(), merged()), specs))) {
      const [root, scroll] = [merged(), scrollPosition()];
      served.layout = page?.layout ?? served.layout;
      keepingWriters(() => redraw(store, root, specs));
      reruns.claimFirstCalls();
      restoreScroll(scroll);
      await untilState(store, isDrawn);
      return;
    }
    link.forgetErrors((fault) => staysTrue(fault, specs, changed));
    await replaceCallbacks(store, specs);
    reruns.after(() => {
      const { value, path } = rootOf(store.getState());
      const root = merged();
      served.layout = page?.layout ?? served.layout;
      patchLayout(store, patchesWithin(value, root, path) ?? replaceRoot(store, root));
      patchLayout(store, patchesForGoneCallbacks(link, store.getState(), oldSpecs, specs));
    });
  }

  /** A redraw forgets who wrote each prop, but what the callbacks built is still on the page. */
  function keepingWriters(forget: () => void) {
    const writers = [...served.results.keys()].map((prop) => [prop, link.changes.get(prop)?.callback] as const);
    forget();
    for (const [prop, callback] of writers) if (callback) link.changes.note(prop, { callback });
  }

  /** All else is found again if it is still so. */
  function staysTrue({ kind, callback }: Fault, specs: CallbackSpec[], changed: Changed): boolean {
    const spec = specs.find(({ output }) => output === callback?.id);
    const isAsBefore = !!spec && changed !== 'any' && !changed.has(spec.output);
    return kind === 'crash' || kind === 'wiring' || (kind === 'callback' && isAsBefore && !reruns.mayRun(spec));
  }

  /** A crash is mended once its red box has gone. One that remains is explained anew, for its lines. */
  async function reviewCrashes(ids: number[]) {
    if (!ids.length) return;
    await untilState(store, (state) => !isBusy(state));
    await new Promise((resume) => setTimeout(resume, DRAWING_MS));
    for (const { id, fault } of errors.now().filter((entry) => ids.includes(entry.id))) {
      if (boxes.has(fault.component?.key ?? '')) errors.retract(errors.add({ ...fault }).id);
      else errors.remove((entry) => entry.id === id);
    }
  }

  async function describeWaiting(ids: string[]): Promise<string | undefined> {
    const all = ids.length ? asList(await agent.endpoint?.json('callbacks').catch(() => {}), asRecord) : [];
    const names = all.filter(({ id }) => ids.includes(String(id))).flatMap(({ name }) => asText(name) ?? []);
    return names.length
      ? `${codeList(names)} will run when you next set ${names.length > 1 ? 'them' : 'it'} off`
      : undefined;
  }

  return {
    follow() {
      const followed = following.then(follow);
      following = followed.catch(() => {});
      return followed;
    },
    restoreLayout(text) {
      served.restoreLayout = undefined;
      const carried = takeCarried();
      if (!carried) return undefined;
      served.results = carried.results;
      reruns.claimFirstCalls();
      void reruns.afterReload(carried.calls);
      restoreScroll(carried.scroll);
      return merge(store.getState(), served.results, { ...carried, next: parseJson(text) });
    },
  };
}
