import { useMemo, useState } from 'react';
import type { LogLevel, LogLine } from '../../store/logBuffer';
import { stripAnsi } from '../../traces/ansi';
import { useBar, useSource } from '../../ui/barContext';
import { CopyButton } from '../../ui/widgets/CopyButton';
import { EmptyState } from '../../ui/widgets/EmptyState';
import { IconButton } from '../../ui/widgets/Icon';
import { SearchBox } from '../../ui/widgets/SearchBox';
import { useSettled } from '../../ui/widgets/useSettled';
import { plural } from '../../utils/plural';
import { foldTracebacks } from './foldTracebacks';
import { LogView } from './LogView';
import { filterRows, unfold } from './logFilter';
import { useCalmLines } from './useCalmLines';

const WINDOW_LINES = 500;
const LEVEL_NAMES = { debug: 'All levels', info: 'Info and above', warning: 'Warnings and errors', error: 'Errors' };

export default function LogsPanel() {
  const { logs, dispatch } = useBar().session;
  const { lines: live, dropped } = useSource(logs);
  const [typed, setSearch] = useState('');
  const search = useSettled(typed);
  const [level, setLevel] = useState<LogLevel>('debug');
  // The list is frozen while the user reads.
  const [paused, setPaused] = useState<{ lines: readonly LogLine[]; pagesBack: number }>();
  const [opened, setOpened] = useState<ReadonlySet<LogLine>>(new Set());

  // A new search or level starts from the newest line that matches.
  const [applied, setApplied] = useState({ search, level });
  if (applied.search !== search || applied.level !== level) {
    setApplied({ search, level });
    setPaused(undefined);
  }

  const all = paused?.lines ?? live;
  const rows = useMemo(() => foldTracebacks(all), [all]);
  const matching = useMemo(() => filterRows(rows, level, search), [rows, level, search]);
  const pagesBack = Math.min(paused?.pagesBack ?? 0, Math.max(0, Math.ceil(matching.length / WINDOW_LINES) - 1));
  const end = matching.length - pagesBack * WINDOW_LINES;
  const start = Math.max(0, end - WINDOW_LINES);
  const shown = useMemo(() => matching.slice(start, end), [matching, start, end]);
  const showPage = (page: number) => setPaused({ lines: all, pagesBack: page });
  const pause = () => paused ?? showPage(0);

  const calm = useCalmLines(shown, !paused);
  const drawn = useMemo(() => unfold(calm, opened, search), [calm, opened, search]);

  function toggle(firstLine: LogLine) {
    const next = new Set(opened);
    if (!next.delete(firstLine)) next.add(firstLine);
    setOpened(next);
    pause();
  }

  function clear() {
    dispatch({ type: 'logs/cleared' });
    setOpened(new Set());
    setPaused(undefined);
  }

  return (
    <div className="column">
      <div className="toolbar">
        <SearchBox label="Search the log" value={typed} onChange={setSearch} />
        <select aria-label="Level" value={level} onChange={(event) => setLevel(event.target.value as LogLevel)}>
          {Object.entries(LEVEL_NAMES).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
        <span className="muted grow">
          {shown.length < matching.length && `${(start + 1).toLocaleString('en')}–${end.toLocaleString('en')} of `}
          {plural(matching.length, 'line')}
          {dropped > 0 && `, ${dropped.toLocaleString('en')} dropped`}
          {paused && live.at(-1) !== all.at(-1) && ' · new lines are waiting'}
        </span>
        {start > 0 && (
          <button type="button" className="button" onClick={() => showPage(pagesBack + 1)}>
            Earlier
          </button>
        )}
        {pagesBack > 0 && (
          <button type="button" className="button" onClick={() => showPage(pagesBack - 1)}>
            Later
          </button>
        )}
        <IconButton
          icon="down"
          label="Follow new lines"
          text="Follow"
          pressed={!paused}
          onClick={() => (paused ? setPaused(undefined) : pause())}
        />
        <CopyButton
          label="Copy these lines"
          content={() =>
            matching
              .flatMap((row) => row.folded ?? row)
              .map((line) => stripAnsi(line.text))
              .join('\n')
          }
        />
        <IconButton icon="clear" label="Clear the log" onClick={clear} />
      </div>
      {shown.length ? (
        <LogView
          key={pagesBack}
          rows={drawn}
          search={search}
          follow={!paused}
          opened={opened}
          onToggle={toggle}
          onRead={pause}
        />
      ) : (
        <EmptyState icon="terminal" title={all.length ? 'No line matches' : 'Nothing logged yet'}>
          {!all.length && <p>What the server prints or logs appears here as it happens.</p>}
        </EmptyState>
      )}
    </div>
  );
}
