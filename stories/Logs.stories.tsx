import { addDiagnostic, addLogLine } from '../src/store/session';
import { barStory, disconnect } from './barStory';
import { addLogLines } from './samples';

export default { title: 'Logs' };

export const Empty = barStory({ panel: 'logs' });
export const Typical = barStory({ panel: 'logs', fill: (session) => addLogLines(session, 12) });
export const Traceback = barStory({
  panel: 'logs',
  fill(session) {
    addLogLines(session, 4);
    const trace = { type: 'ValueError', message: 'no bread', frames: [] };
    addDiagnostic(session, { kind: 'request', origin: 'server', severity: 'error', trace, occurrence: 'first' });
    const texts = ['Traceback (most recent call last):', '  File "app.py", line 7, in bake', 'ValueError: no bread'];
    // The second error is not listed, so its traceback has no link.
    for (const occurrence of ['first', 'second']) {
      for (const text of texts)
        addLogLine(session, { time: Date.now(), level: 'error', source: 'traceback', text, occurrence });
    }
  },
});
export const Huge = barStory({ panel: 'logs', fill: (session) => addLogLines(session, 100_000) });
export const Disconnected = barStory({
  panel: 'logs',
  fill(session) {
    addLogLines(session, 12);
    disconnect(session);
  },
});
