import { describeWhere } from './describeWhere';
import type { DiagnosticDraft } from './diagnostic';
import { fixText } from './fix';
import type { Place } from './places';
import { type Frame, formatPlace, type Trace, titleOf } from './trace';

function longestTicks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** App text only ever appears inside code, so that no viewer takes it for markup. */
function code(text: string): string {
  const ticks = '`'.repeat(longestTicks(text) + 1);
  const padding = ticks.length > 1 ? ' ' : '';
  return `${ticks}${padding}${text.replace(/[\r\n]+/g, ' ')}${padding}${ticks}`;
}

export function block(text: string): string {
  const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1));
  return `${fence}text\n${text}\n${fence}`;
}

/** Escapes the bar's own sentences, whose backticks may have come from the app. */
export function prose(text: string): string {
  const escaped = (part: string) => part.replace(/[\\<>[\]*_#!]/g, '\\$&').replace(/[\r\n]+/g, ' ');
  return text
    .split('`')
    .map((part, index) => (index % 2 && part ? code(part) : escaped(part)))
    .join('');
}

export function sourceText(place: Place): string[] {
  const { source, line } = place;
  return (source?.lines ?? []).map((text, offset) => {
    const number = (source?.start ?? 1) + offset;
    return `${number === line ? '>' : ' '} ${String(number).padStart(4)} | ${text}`;
  });
}

function frameText(frame: Frame): string[] {
  const heading = `${formatPlace(frame)}${frame.function ? ` in ${frame.function}` : ''}`;
  const variables = (frame.locals ?? []).map(({ name, value }) => `         ${name} = ${value}`);
  return frame.library ? [`${heading} (${frame.library})`] : [heading, ...sourceText(frame), ...variables];
}

function traceText(trace: Trace): string[] {
  const heading = trace.type ? `${trace.type}: ${trace.message}` : trace.message;
  const members = (trace.group ?? []).flatMap((member) => ['', ...traceText(member).map((line) => `    ${line}`)]);
  const cause = trace.cause ? ['', 'Caused by:', ...traceText(trace.cause)] : [];
  return [heading, ...(trace.notes ?? []), ...trace.frames.flatMap(frameText), ...members, ...cause];
}

export function toMarkdown(diagnostic: DiagnosticDraft, count: number): string {
  const { explanation, places = [], detail, request } = diagnostic;
  const where = describeWhere(diagnostic);
  const parts = [
    `### ${code(titleOf(diagnostic.trace))}`,
    [where && prose(where), `${diagnostic.origin} ${diagnostic.severity}`, count > 1 && `${count} times`]
      .filter(Boolean)
      .join(' · '),
    explanation && prose(explanation.cause),
    explanation?.listing && block(explanation.listing),
    explanation?.fix && `**Fix:** ${prose(fixText(explanation.fix))}`,
    block(traceText(diagnostic.trace).join('\n')),
    ...(diagnostic.trails ?? []).map(({ value, source }) => prose(`${value} ${source}`)),
    ...places.map(({ label, place }) => block([`${formatPlace(place)}: ${label}`, ...sourceText(place)].join('\n'))),
    diagnostic.call?.arguments.length &&
      block(
        diagnostic.call.arguments
          .map(({ name, value, role, source }) => `${name} = ${value}  (${role} ${source})`)
          .join('\n'),
      ),
    detail && block(detail),
    request?.body && block(request.body),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

export function environmentMarkdown(environment: Record<string, string> | undefined): string {
  const lines = Object.entries(environment ?? {}).map(([name, versions]) => `${name}: ${versions}`);
  return lines.length ? `**Environment**\n\n${block(lines.join('\n'))}\n` : '';
}
