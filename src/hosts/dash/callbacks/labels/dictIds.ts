import { isRecord, parseJson } from '../../../../utils/json';

export type Field = [key: string, value: string];

const FIELD = /("(?:[^"\\]|\\.)*"):("(?:[^"\\]|\\.)*"|[^,}]*)/g;
const QUOTED_OR_WILDCARD = /"(?:[^"\\]|\\.)*"|\b(ALLSMALLER|ALL|MATCH)\b/g;

/** Quotes stay where the text would pass for a number, a wildcard or several fields without them. */
function unquoted(json: string): string {
  const needsQuotes = /^"(ALL|ALLSMALLER|MATCH|true|false|null|-?[\d.]*)"$|[,{}\\]/.test(json);
  return json.startsWith('"') && !needsQuotes ? json.slice(1, -1) : json;
}

/** Returns the keys and values of a dict id as they are shown, or undefined for any other id. */
export function fieldsOf(id: string): Field[] | undefined {
  if (!id.startsWith('{')) return undefined;
  const asJson = id.replace(QUOTED_OR_WILDCARD, (part, wildcard) => (wildcard ? 'null' : part));
  if (!isRecord(parseJson(asJson))) return undefined;
  return [...id.matchAll(FIELD)].map(([, key = '', value = '']) => [unquoted(key), unquoted(value)]);
}

export const withKeys = (fields: Field[]) => `{${fields.map((field) => field.join(':')).join(',')}}`;
export const valuesOnly = (fields: Field[]) => `{${fields.map(([, value]) => value).join(',')}}`;
