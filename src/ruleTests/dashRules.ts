/** Runs the Dash host's real diagnosis on a recording, in place of a running page. */

import type { Agent } from '../capture/agent';
import { type PageConfig, pageConfigOf } from '../capture/endpoint';
import { createReporter } from '../capture/reporter';
import type { DashLink } from '../hosts/dash/agent/link';
import { readAssets } from '../hosts/dash/assets/assetReport';
import { followCallbacks } from '../hosts/dash/callbacks/callbackList';
import { askServer } from '../hosts/dash/callbacks/serverQuestions';
import { startDiagnosis } from '../hosts/dash/diagnosis/rulesEntry';
import { maskPatterns } from '../secrets/secretPatterns';
import { createSecrets } from '../secrets/secrets';
import { createSession } from '../store/session';
import { createSignal } from '../utils/signal';
import { explainErrors, listErrors } from './errorRows';
import { recordedEndpoint } from './recordedEndpoint';
import type { Inputs, Outcome, Recording } from './recording';

/** The page's scripts and stylesheets are elements, so they are read through the recorded `window`. */
function recordedResources() {
  return {
    changes: createSignal({}),
    timings: { get: (url: string) => Reflect.get(window, 'resources').timingOf(url) },
    get elements() {
      return new Map(Reflect.get(window, 'resources').elements);
    },
  };
}

function recordedLink({ renderer = {}, changes = {} }: Recording, { endpoint }: PageConfig): DashLink {
  return {
    prefix: endpoint.replace(/_devbar\/$/, ''),
    state: createSignal(renderer),
    changes: new Map(Object.entries(changes)),
    edits: createSignal(0),
    outdated: createSignal([]),
    resources: recordedResources(),
  } as unknown as DashLink;
}

export async function runRules({ recording, ask }: Inputs): Promise<Outcome> {
  const config = pageConfigOf(recording.config) as PageConfig;
  const session = createSession(createSecrets(maskPatterns));
  const lines = recording.console.map((text) => ({ time: 0, level: 'warning' as const, source: 'browser', text }));
  const logs = { ...session.logs.get(), lines };
  session.logs.get = () => logs;
  session.dispatch({ type: 'runs/replaced', runs: recording.runs ?? [] });
  const agent = {
    session,
    reporter: createReporter(session),
    async fetch(url: string) {
      const { status, type } = (await ask(`HEAD ${url}`)) as { status: number; type: string };
      return new Response(null, { status, headers: { 'Content-Type': type } });
    },
  } as unknown as Agent;
  const link = recordedLink(recording, config);
  const endpoint = recordedEndpoint(ask, session);
  const server = askServer(endpoint);
  const callbacks = followCallbacks(link, endpoint);
  const sources = { agent, config, link, callbacks, server, readAssets: () => readAssets(agent, link, server) };
  const diagnosis = startDiagnosis(sources);
  listErrors(recording, agent.reporter);
  await diagnosis.check();
  return explainErrors(session, diagnosis.explain);
}
