import type { Agent } from '../../../capture/agent';
import type { PageConfig } from '../../../capture/endpoint';
import type { AssetReport } from '../../../model/assets';
import type { DashLink } from '../agent/link';
import type { CallbackList } from '../callbacks/callbackList';
import type { ServerQuestions } from '../callbacks/serverQuestions';

/** All that the host has, from which the rules' views are made. */
export interface DashContext {
  agent: Agent;
  config: PageConfig;
  link: DashLink;
  callbacks: CallbackList;
  server: ServerQuestions;
  readAssets(): Promise<AssetReport>;
}
