import type { LineValue } from '../../../protocol/values';
import { inspectRun, runBehind } from '../../inspection/inspect';
import { allFrames, summarise } from '../../inspection/summary';
import { lineText } from '../../inspection/valueWords';
import type { DetailedRun } from '../../model/callbacks';
import { asText } from '../../utils/json';
import {
  type AgentReading,
  bounded,
  callbacksOf,
  LISTED,
  located,
  matching,
  namesOf,
  type Tool,
  unknown,
} from './tool';

function tablesOf(values: LineValue[], showsRows: boolean) {
  const tables = values.flatMap(({ label, value: { columns } }) => {
    const described = columns?.map(({ values, ...column }) =>
      showsRows ? { ...column, firstValues: values } : column,
    );
    return described ? { name: label, columns: described } : [];
  });
  return tables.length ? tables : undefined;
}

function findRun(reading: AgentReading, target: string): DetailedRun | undefined {
  const runs = reading.host().runs?.get() ?? [];
  const named = callbacksOf(reading).filter(({ name }) => name === target);
  const lastOf = (callbacks: typeof named) =>
    runs.findLast(({ callback, end }) => end && callbacks.some(({ id }) => id === callback));
  if (named.length) return lastOf(named);
  try {
    return runBehind(reading.host(), runs, /^[\w-]+$/.test(target) ? `#${target}` : target);
  } catch {
    return lastOf(matching(callbacksOf(reading), target)); // It is no selector, but it may be a dict id.
  }
}

export const inspect: Tool = async (reading, { target, rows }) => {
  const [host, wanted, showsRows] = [reading.host(), asText(target) ?? '', rows === true];
  if (!host.values) return { problem: 'This app records no values. Only the Python callbacks of a Dash app do.' };
  const run = findRun(reading, wanted);
  if (!run)
    return unknown('callback that has run, or element that one has written', wanted, namesOf(callbacksOf(reading)));
  const inspected = await inspectRun(host, run, host.runs?.get() ?? []);
  const lines = allFrames(inspected.values).flatMap(({ place, lines }) =>
    lines.map(({ line, source, values }) => ({
      place: located(reading, { ...place, line }),
      source,
      values: lineText(values, showsRows) || undefined,
      tables: tablesOf(values, showsRows),
    })),
  );
  const summary = summarise(inspected, showsRows).map(({ text }) => text);
  return { summary: summary.join(' '), lines: bounded(lines, LISTED.lines) };
};
