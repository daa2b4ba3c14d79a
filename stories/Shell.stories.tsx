import type { ReloadStatus } from '../src/model/host';
import { addDiagnostic } from '../src/store/session';
import { createSignal } from '../src/utils/signal';
import { barStory, disconnect } from './barStory';
import { addErrors, serverError, times, warning } from './samples';

export default { title: 'Shell' };

function reloading(status: ReloadStatus) {
  return barStory({
    panel: 'errors',
    host: { reload: { status: createSignal(status), pause() {}, resume() {}, now() {} } },
  });
}

export const Button = barStory({});
export const ButtonWithWarning = barStory({ fill: (session) => addDiagnostic(session, warning) });
export const ButtonDisconnected = barStory({ fill: disconnect });
export const Toast = barStory({ fill: addErrors });
export const ToastHuge = barStory({
  fill: (session) =>
    times(999, (index) =>
      addDiagnostic(session, { ...serverError, trace: { ...serverError.trace, message: `${index}`.repeat(99) } }),
    ),
});
export const Settings = barStory({ panel: 'errors', clicks: ['Settings'] });
export const ReloadOn = reloading({ state: 'on', updatedAt: Date.now(), tookMs: 800 });
export const ReloadPaused = reloading({ state: 'paused' });
export const ReloadFailed = reloading({ state: 'failed' });
