import type { Rule } from '../rule';

export const noAnswer: Rule = ({ fault: { kind, trace }, subject }) => {
  if (kind !== 'callback' || trace.frames.length || !trace.message.includes('the server did not respond'))
    return undefined;
  return {
    explanation: {
      cause: `The server is running, but the connection ended before ${subject} had answered.`,
      fix: 'Look for a `sys.exit()`, a worker or proxy that timed out, or a process that ran out of memory.',
    },
  };
};
