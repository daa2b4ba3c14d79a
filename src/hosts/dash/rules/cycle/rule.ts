import { nameList } from '../../../../diagnostics/words';
import { formatProp } from '../../../../model/callbacks';
import { loopGroups } from '../../../../utils/cycles';
import { groupBy } from '../../../../utils/groupBy';
import type { DashRule, Explain } from '../../diagnosis/dashRule';

const cycle: Explain = ({ fault: { kind, trace, detail }, app }) => {
  if (kind !== 'wiring' || trace.message !== 'Circular Dependencies') return undefined;
  const { callbacks } = app;
  const readers = groupBy(
    callbacks.flatMap(({ inputs }, to) => inputs.map((input) => ({ prop: formatProp(input), to }))),
    ({ prop }) => prop,
  );
  const links = callbacks.flatMap(({ outputs }, from) =>
    outputs.flatMap((output) => readers.get(formatProp(output)) ?? []).map((reader) => ({ ...reader, from })),
  );
  const groups = loopGroups(callbacks.length, links);
  // One callback may be its own Input; only a loop through several is a cycle.
  const inCycle = links.filter(({ from, to }) => from !== to && groups[from] === groups[to]);
  const members = callbacks.filter((_, index) => inCycle.some(({ from }) => from === index));
  if (!members.length) return undefined;
  const steps = members.map((member) => {
    const props = (end: 'from' | 'to') =>
      [...new Set(inCycle.filter((link) => callbacks[link[end]] === member).map(({ prop }) => prop))].join(', ');
    return `${props('to')} → ${member.name} → ${props('from')}`;
  });
  return {
    callback: members[0],
    places: members.slice(0, 8).map((member) => app.placeOfCallback(member, 'declaration')),
    explanation: {
      cause: `${nameList(members)} trigger each other in a loop:`,
      listing: steps.join('\n') || detail,
      fix: 'Change one of these Inputs into a State, or merge the callbacks: a single callback may have a prop as both Input and Output.',
    },
  };
};

export default {
  id: 'cycle',
  title: 'Callbacks that trigger each other in a loop',
  explain: cycle,
} satisfies DashRule;
