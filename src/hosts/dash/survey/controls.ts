/** The page's controls that a callback reads, and its buttons. */
import { type Control, isShown, type Step } from '../../../model/survey';
import type { DashLink } from '../agent/link';
import type { DashCallback } from '../callbacks/callbackList';
import { kindOf } from '../diagnosis/kinds';
import { literal } from '../diagnosis/values';
import { idOf, isComponent, type Placed, pathsOf, valueAtPath } from '../renderer/layoutTree';
import { elementsAt, setPropsAt } from '../renderer/mountedComponents';
import type { DashDependency, DashId } from '../renderer/state';
import { type Setting, settingsFor } from './settings';

export function controlsOf({ state }: DashLink, callbacks: readonly DashCallback[]): Control[] {
  function shown(id: DashId): Placed[] {
    return pathsOf(state.get(), id).flatMap((path) => {
      const component = valueAtPath(state.get(), path);
      return isComponent(component) && elementsAt(path).some(isShown) ? { component, path } : [];
    });
  }

  /** By its id, since a callback may have moved it. */
  function change({ component }: Placed, props: object) {
    for (const path of pathsOf(state.get(), component.props.id as DashId)) setPropsAt(path)?.(props);
  }

  function presses({ id, property }: DashDependency): Step[] {
    const buttons = property === 'n_clicks' ? shown(id).filter(({ component }) => !component.props.disabled) : [];
    return buttons.map((button) => ({
      words: `pressing \`${idOf(button.component)}\``,
      isPress: true,
      take: () => change(button, { n_clicks: Number(button.component.props.n_clicks ?? 0) + 1 }),
    }));
  }

  function setting(placed: Placed, { props, isClearing }: Setting): Step {
    const [prop, value] = Object.entries(props)[0] ?? [];
    const subject = `\`${idOf(placed.component)}.${prop}\``;
    const words = isClearing ? `clearing ${subject} to ${literal(value)}` : `setting ${subject} to ${literal(value)}`;
    return { words, take: () => change(placed, props) };
  }

  /** A State changes nothing until its callback's button is pressed. */
  function thenPressing(step: Step, press: Step): Step {
    const take = () => [step, press].map((one) => one.take());
    return { words: `${step.words} and ${press.words}`, isPress: true, take };
  }

  function controlsAt({ id, property }: DashDependency, press?: Step): Control[] {
    return shown(id).map((placed) => {
      const { props } = placed.component;
      const isChange = (one: Setting) =>
        property in one.props && JSON.stringify(one.props[property]) !== JSON.stringify(props[property] ?? null);
      const settings = settingsFor(kindOf(placed.component), props).filter(isChange);
      const steps = settings.map((one) => (press ? thenPressing(setting(placed, one), press) : setting(placed, one)));
      const before = Object.keys(settings[0]?.props ?? {}).map((prop) => [prop, props[prop] ?? null]);
      return { steps, restore: () => change(placed, Object.fromEntries(before)) };
    });
  }

  function statesOf({ spec }: DashCallback): Control[] {
    const [press] = spec.state.length ? spec.inputs.flatMap(presses) : [];
    return press ? spec.state.flatMap((read) => controlsAt(read, press)) : [];
  }

  const byText = new Map(callbacks.flatMap(({ spec }) => spec.inputs).map((one) => [JSON.stringify(one), one]));
  const inputs = [...byText.values()];
  return [
    ...inputs.flatMap((input) => controlsAt(input)),
    ...inputs.flatMap(presses).map((press) => ({ steps: [press] })),
    ...callbacks.flatMap(statesOf),
  ];
}
