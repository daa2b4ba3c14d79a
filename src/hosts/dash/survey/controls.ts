/** The page's controls that a callback reads, its tabs, its timers and its buttons. */
import { type Control, isInReach, type Step } from '../../../model/survey';
import type { DashLink } from '../agent/link';
import type { DashCallback } from '../callbacks/callbackList';
import { kindOf } from '../diagnosis/components/kinds';
import { literal } from '../diagnosis/components/values';
import { idOf, isComponent, type Placed, pathsOf, valueAtPath, visitChanged } from '../renderer/layoutTree';
import { lineageAt } from '../renderer/lineage';
import { elementsAt, setPropsAt } from '../renderer/mountedComponents';
import { rootOf } from '../renderer/queries';
import type { DashDependency, DashId } from '../renderer/state';
import { HIDES_PARTS, resetProps, type Setting, settingsFor } from './settings';

const isShown = ({ path }: Placed) => elementsAt(path).some(isInReach);
const nameOf = ({ component }: Placed) => idOf(component) ?? component.type;

export function controlsOf({ state, changes }: DashLink, callbacks: readonly DashCallback[]): Control[] {
  function placed(id: DashId): Placed[] {
    return pathsOf(state.get(), id).flatMap((path) => {
      const component = valueAtPath(state.get(), path);
      return isComponent(component) && !component.props.disabled ? { component, path } : [];
    });
  }

  /** The component is found by its id if it has one, since a callback may have moved it. */
  function change({ component, path }: Placed, props: object) {
    const paths = idOf(component) ? pathsOf(state.get(), component.props.id as DashId) : [path];
    for (const current of paths) setPropsAt(current)?.(props);
  }

  /** The step checks the component again when it runs, as a button may be disabled by then. */
  function counting(counter: Placed, prop: string, words: string): Step {
    function take() {
      for (const now of placed(counter.component.props.id as DashId)) {
        if (prop !== 'n_clicks' || isShown(now)) change(now, { [prop]: Number(now.component.props[prop] ?? 0) + 1 });
      }
    }
    return { words, take, isPress: prop === 'n_clicks' };
  }

  function presses({ id, property }: DashDependency): Step[] {
    const buttons = property === 'n_clicks' ? placed(id).filter(isShown) : [];
    return buttons.map((button) => counting(button, property, `pressing \`${nameOf(button)}\``));
  }

  function ticks({ id, property }: DashDependency): Step[] {
    const timers = property === 'n_intervals' ? placed(id) : [];
    const waiting = timers.filter(({ component: { props } }) => !props.n_intervals && props.max_intervals !== 0);
    return waiting.map((timer) => counting(timer, property, `a tick of \`${nameOf(timer)}\``));
  }

  /** A State changes nothing until its callback's button is pressed, which is then the `followUp`. */
  function controlOf(control: Placed, property?: string, followUp?: Step): Control {
    const { component, path } = control;
    const kind = kindOf(component);
    function stepsOf({ props, isClearing }: Setting): Step[] {
      const [prop = '', value] = Object.entries(props)[0] ?? [];
      const isChange = JSON.stringify(value) !== JSON.stringify(component.props[prop] ?? null);
      if (!isChange || (property && !(property in props))) return [];
      const words = `${isClearing ? 'clearing' : 'setting'} \`${nameOf(control)}.${prop}\` to ${literal(value)}`;
      return [
        { words, followUp, isPress: !!followUp, isTab: HIDES_PARTS.test(kind), take: () => change(control, props) },
      ];
    }
    const settings = settingsFor(kind, component.props);
    const steps = settings.flatMap(stepsOf);
    const back = resetProps(kind, component.props, settings);
    return {
      steps: steps.length && isShown(control) ? steps : [],
      origin: lineageAt(state.get(), path, changes).supplier,
      restore: back && (() => change(control, back)),
    };
  }

  function controlsAt({ id, property }: DashDependency, followUp?: Step): Control[] {
    const found = placed(id).filter(({ component }) => !HIDES_PARTS.test(kindOf(component)));
    return found.map((control) => controlOf(control, property, followUp));
  }

  function statesOf({ spec }: DashCallback): Control[] {
    const [press] = spec.state.length ? spec.inputs.flatMap(presses) : [];
    return press ? spec.state.flatMap((read) => controlsAt(read, press)) : [];
  }

  /** Returns all tabs, even those that no callback reads, since they reveal other controls. */
  function tabs(): Control[] {
    const found: Placed[] = [];
    const root = rootOf(state.get());
    visitChanged(state.get(), root.value, undefined, (component, path) => {
      if (HIDES_PARTS.test(kindOf(component))) found.push({ component, path: [...root.path, ...path] });
    });
    return found.map((control) => controlOf(control));
  }

  const byText = new Map(callbacks.flatMap(({ spec }) => spec.inputs).map((one) => [JSON.stringify(one), one]));
  const inputs = [...byText.values()];
  return [
    ...inputs.flatMap((input) => controlsAt(input)),
    ...tabs(),
    ...[...inputs.flatMap(ticks), ...inputs.flatMap(presses)].map((step) => ({ steps: [step] })),
    ...callbacks.flatMap(statesOf),
  ];
}
