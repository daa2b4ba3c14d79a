import type { Callback } from '../../../model/callbacks';
import { arrange } from './arrange';
import { buildGraph, wiringOf } from './buildGraph';
import { placeInColumns } from './columnLayout';
import LayoutWorker from './layout.worker?worker&inline';
import type { Drawing, LayoutRequest } from './types';

const WORKER_TIMEOUT_MS = 20_000;

export interface DrawnGraph {
  drawing: Drawing;
  /** True if the worker was blocked or failed, so that the fallback layout was used. */
  isPlain: boolean;
}

let ahead: { request: string; drawing: Promise<Drawing> } | undefined;

function askWorker(request: string, signal: AbortSignal): Promise<Drawing> {
  const worker = new LayoutWorker();
  const timeout = AbortSignal.timeout(WORKER_TIMEOUT_MS);
  return new Promise<Drawing>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(JSON.parse(data));
    worker.onerror = (event) => {
      event.preventDefault(); // or it would reach the page as the app's error
      reject(event);
    };
    signal.addEventListener('abort', reject);
    timeout.addEventListener('abort', reject);
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}

export async function drawAhead(callbacks: readonly Callback[], rooms: LayoutRequest['rooms']): Promise<void> {
  const request = JSON.stringify({ wiring: callbacks.map(wiringOf), rooms } satisfies LayoutRequest);
  ahead = { request, drawing: askWorker(request, new AbortController().signal) };
  await ahead.drawing.catch(() => {
    ahead = undefined;
  });
}

/** Resolves to undefined when aborted. */
export async function drawGraph(
  callbacks: readonly Callback[],
  rooms: LayoutRequest['rooms'],
  signal: AbortSignal,
): Promise<DrawnGraph | undefined> {
  const wiring = callbacks.map(wiringOf);
  const request = JSON.stringify({ wiring, rooms } satisfies LayoutRequest);
  try {
    const drawing = await (ahead?.request === request ? ahead.drawing : askWorker(request, signal));
    return signal.aborted ? undefined : { drawing, isPlain: false };
  } catch {
    if (signal.aborted) return undefined;
    return { drawing: arrange(buildGraph(wiring, new Map(rooms)), placeInColumns), isPlain: true };
  }
}
