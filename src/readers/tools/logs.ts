import { formatClock } from '../../model/format';
import { LOG_LEVELS } from '../../model/logBuffer';
import { truncate } from '../../model/preview';
import { asOneOf, asText } from '../../model/shapes';
import { stripAnsi } from '../../traces/ansi';
import { LISTED, limitOf, type Tool, VALUE_CHARACTERS } from './tool';

export const logs: Tool = async (reading, { level, contains, limit }) => {
  const lowest = LOG_LEVELS.indexOf(asOneOf(level, LOG_LEVELS) ?? 'debug');
  const wanted = asText(contains)?.toLowerCase() ?? '';
  const lines = reading.session.logs
    .get()
    .lines.filter((line) => LOG_LEVELS.indexOf(line.level) >= lowest && line.text.toLowerCase().includes(wanted));
  const latest = lines.slice(-limitOf(limit, LISTED.lines)).map(({ time, level, source, callback, text }) => {
    const masked = reading.session.secrets.mask(stripAnsi(text));
    return { time: formatClock(time), level, source, callback, text: truncate(masked, VALUE_CHARACTERS) };
  });
  return { earlierLines: lines.length - latest.length, lines: latest };
};
