import type { RuleWarning } from '../../../../diagnostics/rule';
import { readsOf } from '../../../../model/callbacks';
import { blame, nameOf } from '../../diagnosis/components/blame';
import { select } from '../../diagnosis/components/selectors';
import type { Check, DashRule } from '../../diagnosis/dashRule';
import { idOf, type Placed } from '../../renderer/layoutTree';
import { CONTROL_NEEDS } from './controlNeeds';
import { GRID_NEEDS } from './gridNeeds';
import { TABLE_NEEDS } from './tableNeeds';

const NEEDS = [...TABLE_NEEDS, ...GRID_NEEDS, ...CONTROL_NEEDS];

const unmetNeed: Check = (page) => {
  const pairs = NEEDS.flatMap((need) => page.ofKind(...need.kinds).map((placed) => ({ need, placed })));
  const read = new Set(page.callbacks.flatMap(readsOf).map(({ id }) => id));
  const isRead = ({ component }: Placed) =>
    typeof component.props.id === 'object' || read.has(String(component.props.id));
  return page.flatMap(pairs, ({ need, placed }): RuleWarning[] => {
    const { props, type } = placed.component;
    for (const setting of select(props, need.at)) {
      const unmet = need.unmet(setting, props);
      if (!unmet) continue;
      if (need.reads?.some((prop) => page.writersOf(placed, prop).length)) break;
      if (need.needsCallback && isRead(placed)) break;
      const name = need.at.split('.').findLast((step) => /\w/.test(step));
      return [
        {
          message: `${name} does not work in ${idOf(placed.component) ?? `the ${type}`}`,
          ...blame(page, placed, setting.path),
          explanation: { cause: `${nameOf(placed)} ${unmet.cause}`, fix: unmet.fix },
        },
      ];
    }
    return [];
  });
};

export default {
  id: 'unmet-need',
  title: 'A setting that works only together with another one, such as a format that needs a numeric type',
  check: unmetNeed,
} satisfies DashRule;
