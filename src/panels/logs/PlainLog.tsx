import { stripAnsi } from '../../traces/ansi';
import { useBar, useSource } from '../../ui/barContext';
import { formatClock } from '../../utils/format';

const LAST_LINES = 500;

function scrollToEnd(element: HTMLElement | null) {
  element?.scrollTo({ top: element.scrollHeight });
}

/**
 * A simple log view that loads no code from the server, because the last lines matter most when the server has died.
 */
export function PlainLog() {
  const lines = useSource(useBar().session.logs).lines.slice(-LAST_LINES);
  return (
    <div className="column">
      <div className="toolbar">
        <span className="muted grow">The last lines. Search and filters need the server.</span>
      </div>
      <pre className="plain-log" role="log" aria-live="off" tabIndex={0} ref={scrollToEnd}>
        {lines.map(({ time, text }) => `${formatClock(time)}  ${stripAnsi(text)}`).join('\n') || 'Nothing was logged.'}
      </pre>
    </div>
  );
}
