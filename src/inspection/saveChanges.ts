/** Finds the outputs to which the last save gave another value. */
import type { DetailedRun } from '../model/callbacks';
import type { Secrets } from '../secrets/secrets';
import { secrecyOfProp, withoutSecrets } from '../secrets/secretValues';
import { describeChange } from './changes';

export interface SaveChange {
  id: string;
  prop: string;
  change: string;
  run: DetailedRun;
}

/** Like `describeChange`, but for a prop whose value may hold a secret. */
export function describePropChange(secrets: Secrets, id: string, prop: string, before: unknown, after: unknown) {
  const change = describeChange(before, after);
  if (!change) return undefined;
  // The masked values are compared again, since a phrase that was cut could still show the start of a secret.
  const [old, now] = [before, after].map((value) => withoutSecrets(secrets, value, secrecyOfProp(id, prop)));
  return describeChange(old, now) ?? 'a secret value changed';
}

/** An output that has been written again since the save is left out. */
export function changesOfLastSave(secrets: Secrets, runs: readonly DetailedRun[]): SaveChange[] {
  const edit = runs.findLast(({ cause }) => cause === 'save')?.edit;
  if (!edit) return [];
  const [earlier, latest] = [new Map<string, DetailedRun>(), new Map<string, DetailedRun>()];
  for (const run of runs) {
    if (run.status !== 'done') continue;
    for (const output of Object.keys(run.outputs ?? {})) ((run.edit ?? 0) < edit ? earlier : latest).set(output, run);
  }
  return [...latest].flatMap(([output, run]) => {
    const old = earlier.get(output);
    if (run.cause !== 'save' || !old) return [];
    const dot = output.lastIndexOf('.');
    const [id, prop] = [output.slice(0, dot), output.slice(dot + 1)];
    const change = describePropChange(secrets, id, prop, old.outputs?.[output], run.outputs?.[output]);
    return change ? { id, prop, change, run } : [];
  });
}
