import { barStory, disconnect } from './barStory';
import { addLogLines } from './samples';

export default { title: 'Logs' };

export const Empty = barStory({ panel: 'logs' });
export const Typical = barStory({ panel: 'logs', fill: (session) => addLogLines(session, 12) });
export const Huge = barStory({ panel: 'logs', fill: (session) => addLogLines(session, 100_000) });
export const Disconnected = barStory({
  panel: 'logs',
  fill(session) {
    addLogLines(session, 12);
    disconnect(session);
  },
});
