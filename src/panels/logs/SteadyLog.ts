import { LazyLog } from '@melloware/react-logviewer';
import { Children, type ComponentProps, cloneElement, isValidElement } from 'react';

type Props = ComponentProps<typeof LazyLog>;
type Derived = ReturnType<typeof LazyLog.getDerivedStateFromProps>;

const encoder = new TextEncoder();

/**
 * The log viewer, changed to take a new `text` in one step. The original first empties itself, which loses its scroll
 * position, row heights and focus. This class does not follow new lines; `useViewerAdjustments` does.
 */
export class SteadyLog extends LazyLog {
  static override getDerivedStateFromProps({ text = '' }: Props): Derived {
    const texts = text.split('\n');
    // This is all that the viewer asks of its list of lines while its own search is off.
    const lines = { size: texts.length, get: (index: number) => encoder.encode(texts[index]) };
    return { lines, count: texts.length } as unknown as Derived;
  }

  /**
   * The viewer's list guesses the height of unseen rows from the first ones that it measures. After one long, wrapped
   * line it would take seconds to find its end, so it is told the height of a usual row.
   */
  override render() {
    const whole = super.render();
    const parts = Children.map(whole.props.children, (part) =>
      isValidElement<{ itemSize?: number }>(part) ? cloneElement(part, { itemSize: this.props.rowHeight }) : part,
    );
    return cloneElement(whole, {}, parts);
  }

  override componentDidMount() {}
  override componentDidUpdate() {}
}
