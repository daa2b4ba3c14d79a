import type { RuleWarning } from '../../../../diagnostics/rule';
import { blame, nameOf } from '../../diagnosis/components/blame';
import type { Check, DashRule } from '../../diagnosis/dashRule';
import { drawnFigures, graphOf } from '../../diagnosis/views/drawnFigures';
import { idOf } from '../../renderer/layoutTree';
import { SYMPTOMS } from './symptoms';

const MAX_TRACES = 5;

const misdrawnFigure: Check = (page) => {
  const traces = drawnFigures().flatMap((drawn) =>
    drawn.traces.slice(0, MAX_TRACES).map((trace) => ({ drawn, trace })),
  );
  return page.flatMap(traces, ({ drawn, trace }): RuleWarning[] => {
    const found = SYMPTOMS.map((symptom) => symptom(trace, drawn.layout)).find(Boolean);
    const placed = found && graphOf(page, drawn);
    if (!placed) return [];
    const id = idOf(placed.component);
    return [
      {
        message: `${found.message}${id ? ` in ${id}` : ''}`,
        ...blame(page, placed, ['figure', 'data']),
        explanation: { cause: `${nameOf(placed)} ${found.cause}`, fix: found.fix },
      },
    ];
  });
};

export default {
  id: 'misdrawn-figure',
  title: 'A figure that is drawn wrongly or not at all, such as numbers as text or dates out of order',
  check: misdrawnFigure,
} satisfies DashRule;
