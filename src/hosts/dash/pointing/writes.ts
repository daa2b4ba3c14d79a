/** Says which callback gave a component its value, what set that off, and what the write changed. */
import { codeList } from '../../../diagnostics/words';
import { changesOfLastSave, describePropChange } from '../../../inspection/saveChanges';
import { describeCause, inspectRun, notesOfRun } from '../../../inspection/summary';
import { type DetailedRun, formatProp, type PropRef, writesOf } from '../../../model/callbacks';
import type { LayoutNode } from '../../../model/layout';
import type { Finding } from '../../../model/pointing';
import { formatClock } from '../../../utils/format';
import { asRecord, parseJson } from '../../../utils/json';
import { callbackNameOf, type DashCallback } from '../callbacks/callbackList';
import { pathOfNode } from '../layout/layoutNodes';
import { idText } from '../renderer/ids';
import { isComponent, valueAt } from '../renderer/layoutTree';
import { lineageAt } from '../renderer/lineage';
import type { PropChange } from '../renderer/propChanges';
import type { DashId } from '../renderer/state';
import { namesComponent, type PointingContext, shownValue } from './context';

const LONGEST_CHAIN = 4;
const MOST_SOURCES = 3;
/** These props decide whether and how a component shows, and not what it shows. */
const OF_LOOKS = /^(style|class_?[nN]ame|hidden|disabled|is_open|opened|active_\w+)$/;

/** A prop that callbacks write, and that decides what the selected component shows. */
export interface Output extends PropRef {
  /** The component that has the prop: the selected one, or a container around it. */
  holder: LayoutNode;
  writers: DashCallback[];
  /** Its last change, unless a callback has rebuilt the component since. */
  change?: PropChange;
  /** The calls of its writers that were for this component, oldest first. */
  runs: DetailedRun[];
}

export const wrote = (run: DetailedRun, output: PropRef) =>
  run.status === 'done' && (run.valuesDropped || formatProp(output) in { ...run.outputs, ...run.sideUpdates });

/** A pattern's callback runs for each match, and only its request says for which. */
function isFor({ body }: DetailedRun, id: string): boolean {
  const wanted = [asRecord(parseJson(body)).outputs].flat(2);
  return wanted.some((output) => idText(asRecord(output).id as DashId) === id);
}

function outputsOfNode(context: PointingContext, holder: LayoutNode, counts: (prop: string) => boolean): Output[] {
  const { link, callbacks, session } = context;
  const { id } = holder;
  if (id === undefined) return [];
  const visible = callbacks.get().filter(({ hidden }) => !hidden);
  const propsOf = (callback: DashCallback) =>
    writesOf(callback)
      .filter((ref) => namesComponent(context, ref, id))
      .map(({ prop }) => prop);
  const rebuilt = lineageAt(link.state.get(), pathOfNode(holder), link.changes).supplier?.order ?? 0;
  return [...new Set([...visible.flatMap(propsOf), ...Object.keys(holder.props)])].filter(counts).flatMap((prop) => {
    const latest = link.changes.get(`${id}.${prop}`);
    const change = latest && latest.order > rebuilt ? latest : undefined;
    const writers = visible.filter((callback) => callback.id === change?.callback || propsOf(callback).includes(prop));
    const runs = session.state.runs.all.filter((run) => {
      const writer = writers.find((one) => one.id === run.callback);
      if (!writer || run.status === 'superseded') return false;
      return (
        writer.outputs.some((ref) => ref.id === id) ||
        (!run.valuesDropped && wrote(run, { id, prop })) ||
        isFor(run, id)
      );
    });
    return writers.length ? { id, prop, holder, writers, change, runs } : [];
  });
}

/** The props by which callbacks show, hide or style the nearest container around a component that has any. */
export function looksOfContainer(context: PointingContext, path: readonly LayoutNode[]): Output[] {
  const isOfLooks = (prop: string) => OF_LOOKS.test(prop);
  return (
    path
      .slice(0, -1)
      .map((holder) => outputsOfNode(context, holder, isOfLooks))
      .findLast((outputs) => outputs.length) ?? []
  );
}

/** What fills the component comes before what styles it, and its own props come before its container's. */
export function outputsBehind(context: PointingContext, path: readonly LayoutNode[]): Output[] {
  const own = outputsOfNode(context, path.at(-1) as LayoutNode, () => true);
  const around = path
    .slice(0, -1)
    .map((holder, depth) => {
      const slot = path[depth + 1]?.slot ?? 'children';
      return outputsOfNode(context, holder, (prop) => prop === slot);
    })
    .reverse()
    .flat();
  const isOfLooks = ({ prop }: Output) => OF_LOOKS.test(prop);
  const filler = around.find(({ change }) => change) ?? around[0];
  return [...own.filter((output) => !isOfLooks(output)), ...(filler ? [filler] : []), ...own.filter(isOfLooks)];
}

const lastWriteOf = ({ change, runs }: Output) =>
  runs.findLast(({ id, callback }) => (change?.run ? id === change.run : callback === change?.callback));

/** The run whose lines explain the component: the one that wrote it, or a later one that failed to. */
export function runBehind(outputs: Output[]): DetailedRun | undefined {
  const written = outputs.map((output) =>
    output.runs.at(-1)?.status === 'failed' ? output.runs.at(-1) : lastWriteOf(output),
  );
  return written.find(Boolean) ?? outputs.map(({ runs }) => runs.at(-1)).find(Boolean);
}

/** Follows a run back through the runs that led to it, to the user's action or the page load. */
function chainFindings(context: PointingContext, run: DetailedRun): Finding[] {
  const { state, secrets } = context.session;
  // Dash's own callbacks, such as its page router, are no part of the user's chain.
  const isOwn = ({ callback }: DetailedRun) =>
    context.callbacks.get().some(({ id, hidden }) => id === callback && !hidden);
  const parentOf = ({ parent }: DetailedRun) => state.runs.all.findLast((one) => one.id === parent && isOwn(one));
  const chain: DetailedRun[] = [];
  for (let step = parentOf(run); step && chain.length < LONGEST_CHAIN; step = parentOf(step)) chain.push(step);
  const steps = chain.map(
    (step) => `${callbackNameOf(context, step.callback)}, which ran ${describeCause(step, secrets)}`,
  );
  const start = run.trigger?.length ? `${codeList(run.trigger)} came from` : 'It ran after';
  return steps.length
    ? [{ topic: 'value', weight: 'fact', text: `${start} ${steps.join(', and that from ')}.`, runs: chain }]
    : [];
}

/** The runs that wrote this run's arguments may hold the cause, as when a filter has left a Store empty. */
async function sourceFindings(context: PointingContext, run: DetailedRun): Promise<Finding[]> {
  const { all } = context.session.state.runs;
  const sources = Object.keys(run.inputs ?? {}).flatMap((prop) => {
    const source = all.findLast(
      (other) => other !== run && (other.end ?? Infinity) <= run.start && prop in (other.outputs ?? {}),
    );
    const isStillItsValue = source && source.outputs?.[prop] === run.inputs?.[prop];
    return source && (isStillItsValue || source.id === context.link.changes.get(prop)?.run) ? { prop, source } : [];
  });
  const findings: Finding[] = [];
  for (const { prop, source } of sources.slice(0, MOST_SOURCES)) {
    const name = callbackNameOf(context, source.callback);
    const [note] = notesOfRun(await inspectRun(context.host(), source, all));
    const text = `\`${prop}\` came from ${name}.${note ? ` ${note.text}` : ''}`;
    if (note || source.id !== run.parent)
      findings.push({ topic: 'value', weight: note ? 'clue' : 'detail', text, runs: [source] });
  }
  return findings;
}

/** What a write changed in the selected component, which may be a small part of what was written. */
function changeFinding(context: PointingContext, node: LayoutNode, output: Output, run: DetailedRun): Finding[] {
  const { id, prop, holder, change, runs } = output;
  const name = formatProp(output);
  const valueIn = (one?: DetailedRun) => ({ ...one?.outputs, ...one?.sideUpdates })[name];
  // Components and Plotly add to the objects that they are given, so an earlier result is the better comparison.
  const earlier = valueIn(runs.findLast((one) => one.start < run.start && wrote(one, output)));
  const whole = typeof change?.before === 'object' && change.before && earlier !== undefined ? earlier : change?.before;
  const inside = pathOfNode(node).slice(pathOfNode(holder).length + 2);
  const [before, after] = [whole, valueIn(run)].map((value) => (holder === node ? value : valueAt(value, inside)));
  if (before === undefined || before === null || run.valuesDropped) return [];
  if (holder !== node && (OF_LOOKS.test(prop) || !(isComponent(before) && before.type === node.type))) return [];
  const difference = describePropChange(context.session.secrets, id, prop, before, after);
  if (!difference && run.cause === 'load') return [];
  const what = holder === node ? `its \`${prop}\`` : 'it';
  const outcome = difference ? `changed ${what}: ${difference}` : `gave ${what} the same result as before`;
  const text = `The last write by ${callbackNameOf(context, run.callback)} ${outcome}.`;
  const isSurprising = !difference || / removed/.test(difference);
  return [{ topic: 'value', weight: isSurprising ? 'clue' : 'fact', text }];
}

function otherWritersFinding(context: PointingContext, output: Output, run: DetailedRun): Finding[] {
  if (output.writers.length < 2) return [];
  const others = output.writers.filter(({ id }) => id !== run.callback);
  const previous = output.runs.findLast((one) => one.callback !== run.callback && wrote(one, output));
  const after = previous?.end
    ? `, after ${callbackNameOf(context, previous.callback)} at ${formatClock(previous.end)}`
    : '';
  const names = codeList([...output.writers.map(({ name }) => name)]);
  const text = `\`${formatProp(output)}\` is written by ${names}. ${callbackNameOf(context, run.callback)} wrote it last${after}.`;
  return [
    { topic: 'value', weight: 'clue', text, runs: previous && [previous], callbacks: others.map(({ id }) => id) },
  ];
}

/** `main` is the run whose lines the panel shows. The report already says when and why that one ran. */
export async function writeFindings(
  context: PointingContext,
  node: LayoutNode,
  outputs: Output[],
  main?: DetailedRun,
): Promise<Finding[]> {
  const { secrets, state } = context.session;
  const findings = main ? [...chainFindings(context, main), ...(await sourceFindings(context, main))] : [];
  const saved = changesOfLastSave(secrets, state.runs.all);
  for (const output of outputs) {
    const [name, { change }, run] = [formatProp(output), output, lastWriteOf(output)];
    if (change && !change.callback && output.holder === node) {
      const by = change.how === 'script' ? 'A script' : 'You, or the component itself,';
      const values = `from ${shownValue(context, output, change.before)} to ${shownValue(context, output, node.props[output.prop])}`;
      const text = `${by} changed \`${name}\` ${typeof change.before === 'object' && change.before ? '' : `${values} `}at ${formatClock(change.time)}.`;
      findings.push({ topic: 'value', weight: 'detail', text });
    }
    if (!run) continue;
    if (run !== main) {
      const text = `${callbackNameOf(context, run.callback)} wrote \`${name}\` at ${formatClock(run.start)}, ${describeCause(run, secrets)}.`;
      findings.push({ topic: 'value', weight: 'fact', text, runs: [run] });
    }
    const bySave = saved.find((one) => formatProp(one) === name && one.run === run);
    if (bySave)
      findings.push({ topic: 'value', weight: 'clue', text: `Your last save changed \`${name}\`: ${bySave.change}.` });
    else findings.push(...changeFinding(context, node, output, run));
    findings.push(...otherWritersFinding(context, output, run));
  }
  return findings;
}
