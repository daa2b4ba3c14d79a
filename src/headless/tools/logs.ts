import { LOG_LEVELS } from '../../store/logBuffer';
import { stripAnsi } from '../../traces/ansi';
import { formatClock } from '../../utils/format';
import { asOneOf, asText } from '../../utils/json';
import { truncate } from '../../utils/preview';
import { LISTED, limitOf, type Tool, VALUE_CHARACTERS } from './tool';

export const logs: Tool = async (reading, { level, contains, limit }) => {
  const lowest = LOG_LEVELS.indexOf(asOneOf(level, LOG_LEVELS) ?? 'debug');
  const wanted = asText(contains)?.toLowerCase() ?? '';
  const all = reading.session.logs.get().lines;
  // A filter hides the lines that mark saves, and without them an old traceback would look like a new one.
  const lastSave = all.findLast(({ source, level }) => source === 'devbar' && level === 'info')?.time ?? 0;
  const lines = all.filter(
    (line) => LOG_LEVELS.indexOf(line.level) >= lowest && line.text.toLowerCase().includes(wanted),
  );
  const latest = lines.slice(-limitOf(limit, LISTED.lines)).map(({ time, level, source, callback, text }) => {
    const masked = reading.session.secrets.mask(stripAnsi(text));
    const isBeforeLastSave = time < lastSave || undefined;
    return {
      time: formatClock(time),
      isBeforeLastSave,
      level,
      source,
      callback,
      text: truncate(masked, VALUE_CHARACTERS),
    };
  });
  return { earlierLines: lines.length - latest.length, lines: latest };
};
