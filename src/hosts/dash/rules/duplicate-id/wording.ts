import type { RuleExplanation } from '../../../../diagnostics/rule';
import { oneOfType } from '../../../../diagnostics/words';

export function explainRepeatedId(id: string, [later, earlier]: string[], more = ''): RuleExplanation {
  return {
    cause: `${oneOfType(earlier)} and ${oneOfType(later)} both have the id \`${id}\`.${more}`,
    fix: 'Give each component its own id. In a loop, put the loop variable into the id.',
  };
}
