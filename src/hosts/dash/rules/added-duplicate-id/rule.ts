import type { Check, DashRule } from '../../diagnosis/dashRule';
import { explainRepeatedId } from '../duplicate-id/wording';

/** Dash checks only the first layout. */
const addedDuplicateId: Check = (page) =>
  [...page.byId]
    .filter(([, all]) => all.length > 1)
    .slice(0, 20)
    .map(([id, all]) => {
      const pair = [all[0], all.at(-1)].flatMap((placed) => (placed ? { placed, ...page.supplierOf(placed) } : []));
      pair.sort((a, b) => a.order - b.order).reverse();
      const callback = pair[0]?.callback;
      const added =
        callback && ` \`${callback.name}\` added one of them, and callbacks can now use only one of the two.`;
      return {
        message: `Two components have the id ${id}`,
        callback,
        places: () => [
          ...pair.map(({ placed }) => page.placeOf(placed)),
          callback && page.placeOfCallback(callback, 'result'),
        ],
        explanation: explainRepeatedId(
          id,
          pair.map(({ placed }) => placed.component.type),
          added,
        ),
      };
    });

export default {
  id: 'added-duplicate-id',
  title: 'A callback adds a component with an id that is already in use',
  check: addedDuplicateId,
} satisfies DashRule;
