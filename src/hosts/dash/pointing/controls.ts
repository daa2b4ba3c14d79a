/** Says what a control sets off. */
import { codeList } from '../../../diagnostics/words';
import { formatProp, type PropRef } from '../../../model/callbacks';
import type { LayoutNode } from '../../../model/layout';
import type { Finding } from '../../../model/pointing';
import { groupBy } from '../../../utils/groupBy';
import type { DashCallback } from '../callbacks/callbackList';
import { namesComponent, type PointingContext } from './context';
import { describeUnread, unreadBy } from './staleness';

const CONTROL =
  /Button|Dropdown|Input|Slider|Checklist|Checkbox|Radio(Items|Group)|Select$|Switch|Picker|Textarea|Upload/;
const MOST_NAMED = 4;

async function findingsOf(context: PointingContext, id: string): Promise<Finding[]> {
  const visible = context.callbacks.get().filter(({ hidden }) => !hidden);
  const readersAs = (refsOf: (callback: DashCallback) => PropRef[]) =>
    groupBy(
      visible.flatMap((callback) =>
        refsOf(callback)
          .filter((ref) => namesComponent(context, ref, id))
          .map((ref) => ({ ref, callback })),
      ),
      ({ ref }) => ref.prop,
    );
  const [inputs, states] = [readersAs(({ inputs }) => inputs), readersAs(({ state = [] }) => state)];
  const findings: Finding[] = [];
  const add = (weight: Finding['weight'], text: string, callbacks: DashCallback[]) =>
    findings.push({ topic: 'control', weight, text, callbacks: callbacks.map((callback) => callback.id) });

  for (const [prop, readers] of inputs) {
    const callbacks = [...new Set(readers.map(({ callback }) => callback))];
    const outputs = [...new Set(callbacks.flatMap((callback) => callback.outputs.map(formatProp)))];
    const written =
      outputs.length > MOST_NAMED ? `\`${outputs[0]}\` and ${outputs.length - 1} more Outputs` : codeList(outputs);
    const writes = outputs.length ? `, which ${callbacks.length > 1 ? 'write' : 'writes'} ${written}` : '';
    add(
      'fact',
      `A change of \`${id}.${prop}\` sets off ${codeList(callbacks.map(({ name }) => name))}${writes}.`,
      callbacks,
    );
    for (const { ref, callback } of readers.slice(0, MOST_NAMED)) {
      const obstacle = context.host().wiring?.whyNotRun(callback, true);
      if (obstacle) add('clue', `\`${callback.name}\` cannot run. ${obstacle}`, [callback]);
      const unread = (await unreadBy(context, callback)).find((one) => formatProp(one) === formatProp(ref));
      if (unread) add('cause', describeUnread(callback, unread), [callback]);
    }
  }
  for (const [prop, readers] of states) {
    const callbacks = readers.map(({ callback }) => callback);
    const text = `\`${id}.${prop}\` is a State of ${codeList(callbacks.map(({ name }) => name))}, and a State does not set a callback off.`;
    add(inputs.size ? 'fact' : 'clue', text, callbacks);
  }
  return findings;
}

/** The user may have pointed at the icon or the text inside a button, so the nearest components around it count too. */
export async function controlFindings(context: PointingContext, path: readonly LayoutNode[]): Promise<Finding[]> {
  const nearest = path.slice(-3).reverse();
  for (const node of nearest.filter((one, depth) => !depth || CONTROL.test(one.type) || 'n_clicks' in one.props)) {
    const findings = node.id === undefined ? [] : await findingsOf(context, node.id);
    if (findings.length) return findings;
  }
  const control = nearest.find(({ type, props }) => CONTROL.test(type) && !props.href);
  if (!control) return [];
  const reason =
    control.id === undefined ? 'It has no id, so no callback reads it.' : 'No callback has it as an Input or a State.';
  return [{ topic: 'control', weight: 'fact', text: reason }];
}
