import type { SnapshotAccess } from '../../../model/snapshotAccess';
import type { DashLink } from '../agent/link';
import type { CallbackList } from '../callbacks/callbackList';
import { restoreState } from './restoreState';
import { createStateReader } from './savedState';

export function dashSnapshotAccess(link: DashLink, callbacks: CallbackList): SnapshotAccess {
  return {
    scope: "what the page's controls, Stores and outputs hold now",
    read: createStateReader(link),
    write: (changes, isSaved) => restoreState(link, callbacks.get(), changes, isSaved),
  };
}
