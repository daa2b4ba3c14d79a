import type { Callback } from '../model/callbacks';
import { arrange } from './arrange';
import { buildGraph, wiringOf } from './buildGraph';
import { placeInColumns } from './columnLayout';
import LayoutWorker from './layout.worker?worker&inline';
import type { Drawing, Wiring } from './types';

const WORKER_TIMEOUT_MS = 20_000;

export interface DrawnGraph {
  drawing: Drawing;
  /** The worker was forbidden or failed, so the layout is the plain one. */
  isPlain: boolean;
}

function askWorker(wiring: Wiring[], signal: AbortSignal): Promise<Drawing> {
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
    worker.postMessage(JSON.stringify(wiring));
  }).finally(() => worker.terminate());
}

/** Resolves to undefined when aborted. */
export async function drawGraph(callbacks: readonly Callback[], signal: AbortSignal): Promise<DrawnGraph | undefined> {
  const wiring = callbacks.map(wiringOf);
  try {
    return { drawing: await askWorker(wiring, signal), isPlain: false };
  } catch {
    return signal.aborted ? undefined : { drawing: arrange(buildGraph(wiring), placeInColumns), isPlain: true };
  }
}
