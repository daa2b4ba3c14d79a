import type { LogLine } from '../../store/logBuffer';
import { showCallback, updateView } from '../../store/session';
import { useBar, useList } from '../../ui/barContext';
import { formatClock } from '../../utils/format';

/** A line's time and who wrote it. The time is a link to its run, and a callback that the app still has is a link too. */
export function LogMargin({ line }: { line: LogLine }) {
  const { session, host, panels } = useBar();
  const callbacks = useList(host.callbacks);
  const hasPanel = panels.some(({ id }) => id === 'callbacks');
  const target = hasPanel && line.callbackId ? callbacks.find(({ id }) => id === line.callbackId) : undefined;
  const writer = line.callback ?? line.source;
  const time = <time>{formatClock(line.time)}</time>;
  return (
    <span className="log-margin" data-level={line.level}>
      {line.run !== undefined && host.values && panels.some(({ id }) => id === 'inspect') ? (
        <button
          type="button"
          className="link log-run"
          title="Inspect the run that wrote this line"
          onClick={() => updateView(session, { panel: 'inspect', run: line.run })}
        >
          {time}
        </button>
      ) : (
        time
      )}
      {target ? (
        <button
          type="button"
          className="link log-writer log-callback"
          title={`Show ${writer} in the graph`}
          onClick={() => showCallback(session, target.id)}
        >
          {writer}
        </button>
      ) : (
        <span className={line.callback ? 'log-writer log-callback' : 'log-writer'} title={writer}>
          {writer}
        </span>
      )}
    </span>
  );
}
