/** Formats a finding for a terminal and for GitHub. */

import type { Finding, PrintedFinding } from '../../protocol/check';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Place } from '../diagnostics/places';
import { namesIn } from '../diagnostics/trace';
import { withoutAddresses } from '../store/diagnostics';
import { stripAnsi } from '../traces/ansi';
import { blamedPlace, type Naming } from './findings';

/** Escapes the app's text, so that it can neither control a terminal nor send a command to a CI runner. */
export function inert(text: string): string {
  return stripAnsi(text.toWellFormed())
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, '')
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replace(/#(?=#(vso)?\[)/g, '# ');
}

const indented = (text: string) => text.replace(/^(?=.)/gm, '  ');
const joined = (parts: (string | false | undefined)[], between = '\n') => parts.filter(Boolean).join(between);

function circumstancesOf({ where, page, steps }: Finding): string {
  return joined([joined([where, page && `on ${page}`], ' · '), steps?.length ? `After ${steps.join(', then ')}` : '']);
}

function explanationOf({ cause, fix, rule }: Finding): string {
  return joined([cause && `Cause: ${cause}`, fix && `Fix: ${fix}`, rule && `Rule: ${rule}`]);
}

export function textOf(finding: Finding): string {
  const { place, severity, title, message, source, variables = {}, stack = [], related = [], detail } = finding;
  const isTitleWhole = title.endsWith(message.trim().replace(/[^\S\n]+/g, ' '));
  const inView = namesIn(stack[0]?.endsWith('<module>') ? '' : (source ?? ''));
  const values = Object.entries(variables)
    .filter(([name]) => inView.has(name))
    .map(([name, value]) => `${name} = ${value.split('\n')[0]}`);
  const body = [
    joined([circumstancesOf(finding), !isTitleWhole && !finding.cause && message]),
    joined([source, indented(values.slice(0, 8).join('\n'))]),
    explanationOf(finding),
    detail,
    stack.length > (place ? 1 : 0) && `Innermost first:\n${indented(stack.join('\n'))}`,
    ...related.map((other) => joined([`${other.place}: ${other.label}`, /^>.*/m.exec(other.source ?? '')?.[0]])),
  ];
  return inert(`${joined([place, severity, title], ': ')}\n${indented(joined(body, '\n\n'))}`);
}

const escaped = (text: string, marks: RegExp) => inert(text).replace(marks, encodeURIComponent);

export function annotationOf(finding: Finding, place: Place | undefined): string {
  const properties = Object.entries({ file: place?.file, line: place?.line, title: finding.title }).flatMap(
    ([name, value]) => (value ? `${name}=${escaped(String(value), /[%\n:,]/g)}` : []),
  );
  const message = joined([finding.title, circumstancesOf(finding), explanationOf(finding)]);
  return `::${finding.severity} ${properties.join(',')}::${escaped(message, /[%\n]/g)}`;
}

/** A framework may word one mistake in several ways, but a rule gives it one cause. */
function keysOf({ title, place, where, severity, cause }: Finding): string[] {
  const byTitle = [withoutAddresses(title), place ?? where].join('\n');
  return place && cause ? [byTitle, [severity, place, cause].join('\n')] : [byTitle];
}

export function printed(finding: Finding, diagnostic: Diagnostic, inWorkspace: Naming): PrintedFinding {
  const place = blamedPlace(diagnostic);
  return {
    keys: keysOf(finding),
    finding,
    text: textOf(finding),
    annotation: annotationOf(finding, place && inWorkspace(place)),
  };
}
