import type { AdviceRule } from '../../speed/adviceRule';
import { fixedReadsOf } from '../../speed/repeatedReads';

const advise: AdviceRule['advise'] = ({ callback, runs, last }) => {
  const earlier = runs.slice(-3, -1).map(fixedReadsOf);
  const isAgain = (line?: number) =>
    earlier.length > 0 && earlier.every((reads) => reads.some(({ place }) => place.line === line));
  const read = fixedReadsOf(last).find(({ place }) => isAgain(place.line));
  if (!read) return undefined;
  return {
    message: `${callback.name} reads the same data on every call`,
    savingMs: read.ms,
    place: read.place,
    explanation: {
      cause: `Each call of \`${callback.name}\` runs \`${read.name}\` again, with the same arguments.`,
      fix: {
        message:
          'Move that line above the callback, so that it runs once. If the data changes while the app runs, cache it for a limited time with `flask_caching`.',
      },
    },
  };
};

export default {
  id: 'read-on-every-call',
  title: 'A file or a query that is read again on every call',
  advise,
} satisfies AdviceRule;
