/** The browser places inline clientside code in the served page. Its author wrote it in a Python string. */

import type { PageConfig } from '../../../../capture/endpoint';
import type { DiagnosticDraft } from '../../../../diagnostics/diagnostic';
import type { Place } from '../../../../diagnostics/places';
import type { Frame } from '../../../../diagnostics/trace';
import { excerptOf } from '../../../../traces/excerpts';
import { asNumber } from '../../../../utils/json';
import { withoutQuery } from '../../../../utils/withoutQuery';
import type { DashCallback } from '../../callbacks/callbackList';
import type { ServerQuestions } from '../../callbacks/serverQuestions';
import { type InlinePosition, placeInString } from './stringPlace';

export type InlineScripts = Pick<PageConfig, 'scriptLines' | 'scriptColumn'>;

/** How Dash's template goes on after the function. */
const SCRIPT_END = ';\n})();';

/** Code starts at a token. A column elsewhere shows that something has moved the page's lines since they were counted. */
function startsToken(text: string | undefined, column: number): boolean {
  const [before, at] = [text?.[column - 2] ?? '', text?.[column - 1] ?? ''];
  return /\S/.test(at) && !/^\w\w$/.test(before + at);
}

/** Where a line of the page is in one of the inline functions. */
function findInPage({ line = 0, column = 0 }: Frame, { scriptLines, scriptColumn }: InlineScripts) {
  const starts = Object.entries(scriptLines).map(([name, start]) => ({ name, start: asNumber(start) ?? Infinity }));
  const found = starts.filter(({ start }) => start <= line).sort((a, b) => b.start - a.start)[0];
  if (!found) return undefined;
  const script = [...document.scripts].find(({ type, text }) => !type && text.includes(found.name))?.text ?? '';
  const firstLine = script.lastIndexOf('\n', script.indexOf(found.name)) + 1;
  const code = script.slice(firstLine + scriptColumn, script.lastIndexOf(SCRIPT_END));
  const index = line - found.start;
  const position: InlinePosition = { lines: code.split('\n'), index, column: index ? column : column - scriptColumn };
  return startsToken(position.lines[index], position.column) ? { name: found.name, position } : undefined;
}

/** For code that its declaration does not spell out, such as a variable's. */
function placeInFunction({ lines, index, column }: InlinePosition): Place {
  const line = index + 1;
  return { file: '(clientside function)', line, column, source: excerptOf(lines.join('\n'), line) };
}

function shows({ path, source }: Place, frame: Frame): boolean {
  return path === frame.path && source?.lines[(frame.line ?? 0) - source.start] !== undefined;
}

export async function withInlineFrames(
  insight: DiagnosticDraft,
  callbacks: readonly DashCallback[],
  server: ServerQuestions,
  scripts: InlineScripts,
): Promise<DiagnosticDraft> {
  const pageUrl = withoutQuery(performance.getEntriesByType('navigation')[0]?.name ?? '');
  const own = callbacks.find(({ id }) => id === insight.callback?.id);

  async function relocate(frame: Frame): Promise<Frame> {
    const found = withoutQuery(frame.path ?? '') === pageUrl ? findInPage(frame, scripts) : undefined;
    // Callbacks with the same text share one function.
    const callback = found && [own, ...callbacks].find((one) => one?.script?.name === found.name);
    if (!callback) return frame;
    const place = placeInString(found.position, await server.sourceOf(callback)) ?? placeInFunction(found.position);
    return { ...place, function: frame.function?.includes(found.name) ? undefined : frame.function };
  }

  const frames = await Promise.all(insight.trace.frames.map(relocate));
  const moved = frames.find((frame, index) => frame !== insight.trace.frames[index]);
  const isInnermost = moved !== undefined && moved === frames.find(({ library }) => !library);
  // What is left of the page's own lines says less than the declaration does.
  const hasDeclaration = own?.script?.isInline && insight.places?.length;
  return {
    ...insight,
    trace: { ...insight.trace, frames: frames.filter(({ library, source }) => !hasDeclaration || library || source) },
    places: insight.places?.filter(({ place }) => !moved || !shows(place, moved)),
    // The declaration opens in the editor, and the bare function does not.
    placesLead: insight.placesLead || (isInnermost && !moved.path && !!insight.places?.length),
  };
}
