/** `dashDevbar.inspect`, and the text forms of what the Inspect panel shows. */
import type { RecordedFrame } from '../../protocol/values';
import type { Inspection } from '../capture/pageContract';
import { block, prose, sourceText } from '../diagnostics/markdown';
import { formatPlace } from '../diagnostics/trace';
import type { Offer } from '../model/capabilities';
import { allNodes } from '../model/layout';
import { SELECTION_VIEW, type Selection } from '../model/selection';
import type { Secrets } from '../secrets/secrets';
import { updateView } from '../store/session';
import type { Signal } from '../utils/signal';
import { type ElementReport, type InspectionContext, reportOn } from './elementReport';
import { allFrames, type InspectedRun, summarise } from './summary';
import { lineText } from './valueWords';

const WAIT_MS = 10_000;
const POLL_MS = 50;

export const framesOf = ({ inspected, origins }: ElementReport): RecordedFrame[] =>
  inspected ? allFrames(inspected.values) : origins.flatMap(({ frames }) => frames);

function linesOf(frames: RecordedFrame[]): Inspection['lines'] {
  return frames.flatMap(({ place, lines }) =>
    lines.map(({ line, source, values }) => ({
      place: formatPlace({ ...place, line }),
      source,
      values: lineText(values),
    })),
  );
}

function linesBlock(frames: RecordedFrame[]): string[] {
  const lines = linesOf(frames).map(
    ({ place, source, values }) => `${place}  ${source}${values ? `  # ${values}` : ''}`,
  );
  return lines.length ? [block(lines.join('\n'))] : [];
}

export function runMarkdown(inspected: InspectedRun, secrets: Secrets): string {
  const summary = summarise(inspected, secrets).map(({ text }) => text);
  return `${[prose(summary.join(' ')), ...linesBlock(allFrames(inspected.values))].join('\n\n')}\n`;
}

export function elementMarkdown(report: ElementReport): string {
  const places = new Map(
    report.findings.flatMap((finding) => finding.places ?? []).map((one) => [formatPlace(one.place), one]),
  );
  const parts = [
    `## ${prose(`\`${report.title}\``)}`,
    report.findings.map(({ text }) => `- ${prose(text)}`).join('\n'),
    ...[...places].map(([name, { label, place }]) => block([`${name}: ${label}`, ...sourceText(place)].join('\n'))),
    ...linesBlock(framesOf(report)),
  ];
  return `${parts.join('\n\n')}\n`;
}

/** Throws for a selector that is not valid. A component without an element, such as a Store, is found as `#id`. */
export async function select(host: Offer, selector: string): Promise<Selection | undefined> {
  const element = document.querySelector(selector) ?? undefined;
  const roots = (await host.pointing?.load())?.roots() ?? [];
  if (element) return { roots, element, key: host.inspector?.keyAt(element) };
  const node = allNodes(roots).find(({ id }) => id !== undefined && `#${id}` === selector);
  return node && { roots, key: node.key };
}

export async function inspectElement(
  context: InspectionContext & { selection: Signal<Selection | undefined> },
  selector: string,
): Promise<Inspection> {
  const { session, host } = context;
  const isAtRest = () => !host.activity?.isBusy() && (session.state.isChecked || !host.values);
  const deadline = Date.now() + WAIT_MS;
  while (!(isAtRest() && (await select(host, selector))) && Date.now() < deadline)
    await new Promise((resume) => setTimeout(resume, POLL_MS));
  const selection = await select(host, selector);
  const report = selection && (await reportOn(context, selection));
  if (!report) return { summary: `No element matches ${selector}.`, lines: [] };
  context.selection.set(selection);
  if (host.pointing) updateView(session, { open: true, panel: 'inspect', run: SELECTION_VIEW });
  return { summary: report.summary.map(({ text }) => text).join(' '), lines: linesOf(framesOf(report)) };
}
