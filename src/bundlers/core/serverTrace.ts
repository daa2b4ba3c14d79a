import { readFileSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Frame, Trace } from '../../diagnostics/trace';
import { traceOfThrown } from '../../traces/javascript';
import { createTraceResolver } from '../../traces/sourceMaps';

/** Touching a network path would send the user's credentials to its server on Windows. */
export function localPath(location: string): string | undefined {
  const path = location.startsWith('file:///') ? fileURLToPath(location) : location.replace(/\?.*/, '');
  return isAbsolute(path) && !/^[\\/]{2}/.test(path) ? path : undefined;
}

export function readSource(location: string): string | undefined {
  try {
    return readFileSync(localPath(location) ?? '', 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}

export function onDisk(frame: Frame): Frame {
  const path = localPath(frame.path ?? '');
  return path ? { ...frame, path, file: frame.library ? frame.file : relative(process.cwd(), path) } : frame;
}

function mapFrames(trace: Trace, change: (frame: Frame) => Frame): Trace {
  return {
    ...trace,
    frames: trace.frames.map(change),
    cause: trace.cause && mapFrames(trace.cause, change),
    group: trace.group?.map((member) => mapFrames(member, change)),
  };
}

/**
 * An exception with the source of its frames. Only files that a stack names are ever read.
 * `deletedScripts` holds, by URL, code that is still running although its file is gone.
 */
export async function describeException(error: unknown, deletedScripts: Map<string, string>): Promise<Trace> {
  const resolve = createTraceResolver(async (url) => deletedScripts.get(url) ?? readSource(url));
  const withUrls = mapFrames(traceOfThrown(error), (frame) => {
    const path = localPath(frame.path ?? '');
    const url = path ? pathToFileURL(path).href : frame.path;
    return { ...frame, path: url, library: deletedScripts.has(url ?? '') ? undefined : frame.library };
  });
  return mapFrames(await resolve(withUrls), onDisk);
}
