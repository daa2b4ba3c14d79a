import { useMemo } from 'react';
import type { Callback } from '../../model/callbacks';
import { readsOf, writesOf } from '../../model/callbacks';
import type { Labeller } from '../../model/idLabels';
import { useBar, useList, useSource } from '../../ui/barContext';
import { useAnswer } from '../../ui/widgets/useAnswer';
import { createSignal } from '../../utils/signal';
import { createLabels, type Labels } from './graph/labels';

const labelNothing: Labeller = () => createSignal(new Map());

export function idsIn(callbacks: readonly Callback[]): Set<string> {
  const ids = new Set<string>();
  for (const callback of callbacks) {
    for (const { id } of [...readsOf(callback), ...writesOf(callback)]) ids.add(id);
  }
  return ids;
}

/** Returns undefined while the host's labeller is loading. If it fails to load, ids are shown as they are. */
export function useLabeller(): Labeller | undefined {
  const { host } = useBar();
  const loaded = useAnswer(host, () => host.labels?.load().catch(() => labelNothing));
  return host.labels ? loaded : labelNothing;
}

/** Labels for the ids of all callbacks, whichever are shown, so that a filter changes no label. */
export function useLabels(labeller: Labeller, moreIds: readonly string[]): Labels {
  const callbacks = useList(useBar().host.callbacks);
  const declared = useMemo(() => idsIn(callbacks), [callbacks]);
  // The ids are compared as text, so that a run which brings no new id causes no work.
  const others = JSON.stringify([...new Set(moreIds)].filter((id) => !declared.has(id)).sort());
  const ids = useMemo((): string[] => [...declared, ...JSON.parse(others)], [declared, others]);
  const source = useMemo(() => labeller(ids), [labeller, ids]);
  const fromHost = useSource(source);
  return useMemo(() => createLabels(ids, fromHost), [ids, fromHost]);
}
