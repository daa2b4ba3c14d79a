import { asList, asText, isRecord } from '../../model/shapes';
import type { Rule } from '../rule';
import { oneOfType } from '../words';

export const duplicateId: Rule = ({ evidence: { duplicateId: duplicate }, callback }) => {
  if (!isRecord(duplicate)) return undefined;
  const [later, earlier] = asList(duplicate.types, asText);
  const added = callback ? ` \`${callback.name}\` added one of them, and callbacks now reach only one of the two.` : '';
  return {
    explanation: {
      cause: `${oneOfType(earlier)} and ${oneOfType(later)} both have the id \`${duplicate.id}\`.${added}`,
      fix: 'Give each component its own id. In a loop, put the loop variable into the id.',
    },
  };
};
