/**
 * `log.js` holds the client of the server's log, and other code that the page needs soon but not immediately. The first
 * script starts to fetch it, and the page does not wait for it.
 */
import { startMaskingPatterns } from '../../../capture/lateMasking';
import { captureServer } from '../../../capture/serverCapture';
import { followHotReload } from '../reload/hotReload';
import { timeRenders } from './renderTimes';
import { listResourceFailure } from './resourceFailures';
import { factsOfHeaders } from './responseFacts';
import { listUnansweredCall } from './unansweredCalls';

export const deferredCode = {
  startMaskingPatterns,
  captureServer,
  followHotReload,
  timeRenders,
  listResourceFailure,
  factsOfHeaders,
  listUnansweredCall,
};

export type DeferredCode = typeof deferredCode;
