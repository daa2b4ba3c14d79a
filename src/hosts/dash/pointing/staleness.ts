/** Says why a component did not change when the user expected it to. */
import { isSameValue } from '../../../inspection/changes';
import { describeCause } from '../../../inspection/summary';
import { type DetailedRun, formatProp, type PropRef, readsOf } from '../../../model/callbacks';
import type { Finding } from '../../../model/pointing';
import { MASK } from '../../../secrets/secrets';
import { formatClock } from '../../../utils/format';
import { callbackNameOf, type DashCallback } from '../callbacks/callbackList';
import { idsOverlap, outputsOf, propRef, splitProp } from '../renderer/ids';
import { componentsOf } from '../renderer/layoutTree';
import { type PointingContext, shownValue } from './context';
import { type Output, wrote } from './writes';

/** A function often takes one of these only to be triggered, and has no use for its value. */
const ONLY_A_TRIGGER = /^(n_\w+|\w+_timestamp|id)$/;

/** The Inputs and States that a callback's function never reads, with the names of their parameters. */
export async function unreadBy(
  { server }: PointingContext,
  callback: DashCallback,
): Promise<(PropRef & { name: string })[]> {
  return Object.entries(await server.unreadOf(callback)).flatMap(([name, position]) => {
    const ref = readsOf(callback)[position];
    return ref && !name.startsWith('_') && !ONLY_A_TRIGGER.test(ref.prop) ? { ...ref, name } : [];
  });
}

export function describeUnread({ name }: DashCallback, unread: PropRef & { name: string }): string {
  return `\`${name}\` gets \`${formatProp(unread)}\` as \`${unread.name}\`, but never reads that value.`;
}

function oldStateFindings(context: PointingContext, callback: DashCallback, run: DetailedRun): Finding[] {
  return Object.entries(run.inputs ?? {}).flatMap(([name, then]): Finding[] => {
    const dependency = splitProp(name);
    const ref = propRef(dependency);
    const isAmong = (all: typeof callback.spec.inputs) =>
      all.some((one) => propRef(one).prop === ref.prop && idsOverlap(one.id, ref.id));
    const isOnlyState =
      isAmong(callback.spec.state) && !isAmong(callback.spec.inputs) && !isAmong(outputsOf(callback.spec));
    const [component] = componentsOf(context.link.state.get(), ref.id);
    const now = component?.props[ref.prop];
    if (!isOnlyState || !component || then === MASK || ONLY_A_TRIGGER.test(ref.prop) || isSameValue(then, now))
      return [];
    const [old, current] = [shownValue(context, ref, then), shownValue(context, ref, now)];
    const values = old === current ? `\`${name}\` had another value` : `\`${name}\` was ${old}; it is now ${current}`;
    const text = `It was computed when ${values}. That is a State of \`${callback.name}\`, and a State does not set a callback off.`;
    return [{ topic: 'value', weight: 'cause', text, callbacks: [callback.id] }];
  });
}

/** The latest runs of the callbacks whose results reach this one's Inputs, nearest first. */
function upstreamRuns({ callbacks, session }: PointingContext, callback: DashCallback): DetailedRun[] {
  const feeds = (writer: DashCallback, reader: DashCallback) =>
    outputsOf(writer.spec).some((output) =>
      reader.spec.inputs.some((input) => input.property === propRef(output).prop && idsOverlap(input.id, output.id)),
    );
  const reached = new Set([callback]);
  for (const reader of reached)
    for (const writer of callbacks.get()) if (!reached.has(writer) && feeds(writer, reader)) reached.add(writer);
  return [...reached]
    .slice(1)
    .flatMap((writer) => session.state.runs.all.findLast((run) => run.callback === writer.id) ?? []);
}

function upstreamFindings(context: PointingContext, callback: DashCallback, own?: DetailedRun): Finding[] {
  for (const run of upstreamRuns(context, callback)) {
    const name = callbackNameOf(context, run.callback);
    const finding = (text: string): Finding[] => [{ topic: 'value', weight: 'cause', text, runs: [run] }];
    if (run.status === 'running')
      return finding(`\`${callback.name}\` waits for ${name}, which has been running since ${formatClock(run.start)}.`);
    if (own && own.start >= run.start) continue;
    if (run.status === 'failed')
      return finding(
        `\`${callback.name}\` did not run, because ${name} before it failed: ${run.error?.replaceAll('`', "'")}`,
      );
    if (run.status === 'no-update' && run.cause !== 'timer')
      return finding(`\`${callback.name}\` did not run, because ${name} before it gave \`no_update\`.`);
  }
  return [];
}

async function findingsOfWriter(context: PointingContext, output: Output, callback: DashCallback): Promise<Finding[]> {
  const { host, link, session } = context;
  const runs = output.runs.filter((run) => run.callback === callback.id);
  const latest = runs.at(-1);
  const findings = upstreamFindings(context, callback, latest);
  const add = (weight: Finding['weight'], text: string) =>
    findings.push({ topic: 'value', weight, text, callbacks: [callback.id], runs: latest && [latest] });
  const name = `\`${callback.name}\``;
  const obstacle = host().wiring?.whyNotRun(callback, !!latest);
  const isWaitingForUser = !!obstacle?.includes('prevent_initial_call');
  if (!latest && !findings.length)
    add(
      isWaitingForUser ? 'clue' : 'cause',
      `${name} writes \`${formatProp(output)}\`, but it has not run. ${obstacle ?? ''}`.trim(),
    );
  else if (obstacle && !isWaitingForUser) add('cause', `${name} cannot run. ${obstacle}`);
  if (link.outdated.get().includes(callback.id))
    add('cause', `${name} has not run since the app was updated, so this may be out of date.`);
  if (latest?.status === 'running') add('clue', `${name} is still running.`);
  if (latest && /done|no-update/.test(latest.status) && latest === output.runs.at(-1) && !wrote(latest, output))
    add(
      'cause',
      `${name} ran at ${formatClock(latest.start)}, ${describeCause(latest, session.secrets)}, but it gave \`no_update\` for \`${formatProp(output)}\` or raised \`PreventUpdate\`.`,
    );
  const shown = runs.findLast((run) => run.id === output.change?.run);
  if (shown && shown === latest) findings.push(...oldStateFindings(context, callback, shown));
  for (const unread of await unreadBy(context, callback)) add('cause', describeUnread(callback, unread));
  return findings;
}

export async function staleFindings(context: PointingContext, outputs: Output[]): Promise<Finding[]> {
  const pairs = outputs.flatMap((output) => output.writers.slice(0, 4).map((writer) => ({ output, writer })));
  const once = pairs.filter(({ writer }, index) => pairs.findIndex((pair) => pair.writer === writer) === index);
  return (await Promise.all(once.map(({ output, writer }) => findingsOfWriter(context, output, writer)))).flat();
}
