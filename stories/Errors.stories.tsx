import { addDiagnostic, setConnection } from '../src/store/session';
import { barStory, disconnect } from './barStory';
import { addErrors, serverError, times, warning } from './samples';

export default { title: 'Errors' };

export const Empty = barStory({ panel: 'errors' });
export const Typical = barStory({ panel: 'errors', fill: addErrors });
export const Narrow = barStory({ panel: 'errors', fill: addErrors, preferences: { dock: 'right', width: 400 } });
export const Chained = barStory({
  panel: 'errors',
  fill: (session) =>
    addDiagnostic(session, {
      ...serverError,
      trace: { ...serverError.trace, cause: serverError.trace, group: [warning.trace] },
    }),
});
export const Huge = barStory({
  panel: 'errors',
  fill: (session) =>
    times(2000, (index) =>
      addDiagnostic(session, {
        ...serverError,
        trace: { ...serverError.trace, message: `${index} ${'long '.repeat(300)}` },
      }),
    ),
});
export const Disconnected = barStory({
  panel: 'errors',
  fill(session) {
    addErrors(session);
    disconnect(session);
  },
});
export const Refused = barStory({
  panel: 'errors',
  fill: (session) =>
    setConnection(session, { state: 'refused', problem: 'Server errors and logs are not shown on dev.test.' }),
});
export const ConsoleLocked = barStory({
  panel: 'errors',
  fill: addErrors,
  host: { console: { call: async () => ({ unlocked: false }) } },
  clicks: ['Console in read_tank'],
});
export const ConsoleOpen = barStory({
  panel: 'errors',
  fill: addErrors,
  host: { console: { call: async () => ({ unlocked: true, console: 'open' }) } },
  clicks: ['Console in read_tank'],
});
