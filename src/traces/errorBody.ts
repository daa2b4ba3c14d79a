import type { DiagnosticDraft, FailedRequest } from '../diagnostics/diagnostic';
import type { Trace } from '../diagnostics/trace';
import { asList, asText, isRecord, parseJson } from '../utils/json';
import { truncate } from '../utils/preview';
import { traceOfAnswer } from './answers';
import { parseStack } from './javascript';
import { parsePythonTraceback } from './python';
import { parseWerkzeugPage } from './werkzeug';

const MAX_SHOWN_BODY = 20_000;

function firstText(record: Record<string, unknown>, keys: string[]): string | undefined {
  const asLines = (value: unknown) =>
    asList(value, asText)
      .map((line) => line.replace(/\n$/, ''))
      .join('\n');
  return keys.map((key) => asText(record[key]) ?? asLines(record[key])).find(Boolean);
}

/** JSON errors have no standard; these are the fields that common frameworks use. */
function parseJsonError(value: unknown, fallbackType: string): Trace | undefined {
  if (!isRecord(value)) return undefined;
  const error = isRecord(value.error) ? { ...value, ...value.error } : value;
  const stack = firstText(error, ['traceback', 'stack', 'stacktrace', 'stackTrace', 'trace']) ?? '';
  const message = firstText(error, ['message', 'detail', 'error', 'title']);
  const python = parsePythonTraceback(stack || (message ?? ''));
  if (python || (!message && !stack)) return python;
  const type = firstText(error, ['name', 'type']) ?? /^(\w*Error): /.exec(stack)?.[1] ?? fallbackType;
  const frames = parseStack(stack);
  return { type, message: truncate(message ?? stack.split('\n', 1)[0] ?? '', MAX_SHOWN_BODY), frames };
}

/** What a failed response says about the failure. A body that has no frames in it is kept as text. */
export function readErrorBody({ body = '', ...request }: FailedRequest): Pick<DiagnosticDraft, 'trace' | 'request'> {
  const type = `HTTP ${request.status}`;
  const json = parseJson(body);
  const trace =
    json === undefined ? (parseWerkzeugPage(body) ?? parsePythonTraceback(body)) : parseJsonError(json, type);
  const isWhole = trace && (trace.frames.length > 0 || json === undefined);
  return {
    trace: (!request.redirectedTo && request.status !== 200 && trace) || traceOfAnswer(request),
    request: isWhole ? request : { ...request, body: truncate(body, MAX_SHOWN_BODY) },
  };
}
