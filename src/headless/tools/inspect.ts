import type { LineValue, RecordedFrame } from '../../../protocol/values';
import { sourceText } from '../../diagnostics/markdown';
import { reportOn } from '../../inspection/elementReport';
import { framesOf, select } from '../../inspection/inspect';
import { allFrames, inspectRun, summarise } from '../../inspection/summary';
import { lineText } from '../../inspection/valueWords';
import { allNodes } from '../../model/layout';
import { labelOfNode, type Selection } from '../../model/selection';
import { asText } from '../../utils/json';
import { type AgentReading, bounded, callbacksOf, LISTED, located, namesOf, type Tool, unknown } from './tool';

function tablesOf(values: LineValue[], showsRows: boolean) {
  const tables = values.flatMap(({ label, value: { columns } }) => {
    const described = columns?.map(({ values, ...column }) =>
      showsRows ? { ...column, firstValues: values } : column,
    );
    return described ? { name: label, columns: described } : [];
  });
  return tables.length ? tables : undefined;
}

function linesOf(reading: AgentReading, frames: RecordedFrame[], showsRows: boolean) {
  const lines = frames.flatMap(({ place, lines }) =>
    lines.map(({ line, source, values }) => ({
      place: located(reading, { ...place, line }),
      source,
      values: lineText(values, showsRows) || undefined,
      tables: tablesOf(values, showsRows),
    })),
  );
  return bounded(lines, LISTED.lines);
}

async function describeElement(reading: AgentReading, chosen: Selection, showsRows: boolean) {
  const report = await reportOn({ ...reading, host: reading.host() }, chosen, showsRows);
  if (!report) return { problem: 'It is no longer on the page.' };
  const { title, path, findings, summary, styles } = report;
  const places = findings.flatMap((finding) => finding.places ?? []);
  return {
    element: title,
    inside: path
      .slice(-LISTED.details - 1, -1)
      .reverse()
      .map(labelOfNode),
    summary: summary.map(({ text }) => text).join(' '),
    more: findings.filter((finding) => !summary.includes(finding)).map(({ text }) => text),
    places: places.map(({ label, place }) => ({
      place: located(reading, place),
      label,
      source: sourceText(place).join('\n'),
    })),
    styles: bounded(
      styles.flatMap(({ property, value, from, hasLost }) => (hasLost ? [] : `${property}: ${value} (${from})`)),
      2 * LISTED.members,
    ),
    lines: linesOf(reading, framesOf(report), showsRows),
  };
}

async function findElement(reading: AgentReading, target: string): Promise<Selection | undefined> {
  const roots = (await reading.host().pointing?.load())?.roots() ?? [];
  const node = allNodes(roots).find(({ id }) => id === target.replace(/^#/, ''));
  return node ? { key: node.key, roots } : select(reading.host(), target).catch(() => undefined);
}

export const inspect: Tool = async (reading, { target, rows }) => {
  const [host, wanted, showsRows] = [reading.host(), asText(target) ?? '', rows === true];
  const runs = host.runs?.get() ?? [];
  const named = host.values ? callbacksOf(reading).filter(({ name }) => name === wanted) : [];
  const run = runs.findLast(({ callback, end }) => end && named.some(({ id }) => id === callback));
  if (!run) {
    const element = await findElement(reading, wanted);
    if (element) return describeElement(reading, element, showsRows);
    return unknown('element, or callback that has run', wanted, namesOf(callbacksOf(reading)));
  }
  const inspected = await inspectRun(host, run, runs);
  const summary = summarise(inspected, reading.session.secrets, showsRows).map(({ text }) => text);
  return { summary: summary.join(' '), lines: linesOf(reading, allFrames(inspected.values), showsRows) };
};

export const selection: Tool = async (reading, { rows }) => {
  const chosen = reading.selection.get();
  if (chosen) return describeElement(reading, chosen, rows === true);
  return {
    problem:
      "The user has selected nothing. Ask them to press the bar's pointer, and to click the thing that they mean.",
  };
};
