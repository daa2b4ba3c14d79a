import { asList, asText, isRecord } from '../../model/shapes';
import { nearest } from '../nearest';
import type { Rule } from '../rule';
import { codeList } from '../words';

export const missingKey: Rule = ({ evidence: { missingKey: missing } }) => {
  if (!isRecord(missing)) return undefined;
  const keys = asList(missing.keys, asText);
  const noun = missing.isTable ? 'column' : 'key';
  const meant = nearest(String(missing.key), keys);
  if (!meant && !missing.isCertain) return undefined;
  const known = keys.length && !meant ? ` Its ${noun}s are ${codeList(keys)}.` : '';
  return {
    explanation: {
      cause: `\`${missing.container}\` has no ${noun} \`'${missing.key}'\`.${known}`,
      fix: meant && `Did you mean \`'${meant}'\`?`,
    },
  };
};
