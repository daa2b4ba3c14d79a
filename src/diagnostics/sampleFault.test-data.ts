import type { Fault } from './fault';

export function sampleFault(message: string, changes: Partial<Fault> = {}): Fault {
  return {
    kind: 'callback',
    origin: 'server',
    severity: 'error',
    trace: { type: 'KeyError', message, frames: [] },
    ...changes,
  };
}
