/** What a value that came through JSON was in Python. */

import type { Shape } from '../../../../diagnostics/facts';
import { codeList, oneOfType } from '../../../../diagnostics/words';
import { asRecord, asText, isRecord } from '../../../../utils/json';
import { plural } from '../../../../utils/plural';
import { preview } from '../../../../utils/preview';

export function componentType(value: unknown): string | undefined {
  return isRecord(value) && 'namespace' in value && 'props' in value ? asText(value.type) : undefined;
}

export function isFigure(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value) || !Array.isArray(value.data)) return false;
  return value.data.every(isRecord) && Object.keys(value).every((key) => /^(data|layout|frames)$/.test(key));
}

/** Leaves out a figure's template, which is long and which the user did not write. */
export function shortValue(value: unknown, limit: number): string {
  if (!isFigure(value) || !isRecord(value.layout)) return preview(value, limit);
  const { template: _, ...layout } = asRecord(value.layout);
  return preview({ ...value, layout }, limit);
}

/** What a Python programmer calls its type. */
export function pythonType(value: unknown): string {
  if (value === null || value === undefined) return 'None';
  if (Array.isArray(value)) return 'a list';
  if (isFigure(value)) return 'a figure';
  const names: Record<string, string> = { string: 'text', number: 'a number', boolean: 'True or False' };
  return names[typeof value] ?? 'a dict';
}

/** As it is written in Python, in backticks. */
export function literal(value: unknown): string {
  const words: Record<string, string> = { true: 'True', false: 'False', null: 'None', undefined: 'None' };
  return `\`${(typeof value !== 'string' && words[String(value)]) || preview(value, 80)}\``;
}

const TYPE_WORDS: Record<string, string> = { str: 'the text', int: 'the number', float: 'the number' };

/** "the text `'12'`", "a `DataFrame` with 0 rows" */
export function shapeInWords({ type, text, length, keys }: Shape): string {
  if (/^(NoneType|bool)$/.test(type)) return `\`${text}\``;
  if (TYPE_WORDS[type]) return `${TYPE_WORDS[type]} \`${text.length > 80 ? `${text.slice(0, 80)}…` : text}\``;
  if (type === 'dict' && keys?.length) return `a dict with the keys ${codeList(keys)}`;
  const unit = /^(DataFrame|Series)$/.test(type) ? 'row' : 'item';
  return `${oneOfType(type)}${length === undefined ? '' : ` with ${plural(length, unit)}`}`;
}
