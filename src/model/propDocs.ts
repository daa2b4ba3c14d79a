import type { PropDoc, PropType } from '../../protocol/app';
import { asRecord, isRecord } from '../utils/json';

export type { PropDoc, PropType };

const LISTED_OPTIONS = 14;

/** The documentation of each prop by its name, which may be a wildcard such as `data-*`. */
export type PropDocs = ReadonlyMap<string, PropDoc>;

export function docOf(docs: PropDocs | undefined, prop: string): PropDoc | undefined {
  return docs?.get(prop) ?? docs?.get(prop.replace(/-.+/, '-*'));
}

export function fitsType(type: PropType, value: unknown): boolean {
  if (value === null || value === undefined) return true;
  switch (type.kind) {
    case 'any':
      return true;
    case 'literal':
      return value === type.value;
    case 'array':
      return Array.isArray(value) && value.every((item) => fitsType(type.of, item));
    case 'union':
      return type.of.some((member) => fitsType(member, value));
    case 'object':
      return isRecord(value);
    case 'node':
      return [value]
        .flat()
        .every((item) => typeof item !== 'object' || item === null || isRecord(asRecord(item).props));
    default:
      return typeof value === type.kind;
  }
}

const WORDS = {
  any: 'anything',
  string: 'text',
  number: 'number',
  boolean: 'True or False',
  object: 'dict',
  node: 'text or components',
};

/** The type as a Python programmer would say it. */
export function describeType(type: PropType): string {
  if (type.kind === 'literal') return JSON.stringify(type.value);
  if (type.kind === 'array') return type.of.kind === 'any' ? 'list' : `list of (${describeType(type.of)})`;
  if (type.kind !== 'union') return WORDS[type.kind];
  const options = [...new Set(type.of.map(describeType))];
  return [...options.slice(0, LISTED_OPTIONS), ...(options.length > LISTED_OPTIONS ? ['…'] : [])].join(' | ');
}

/** Returns the allowed values that can be listed, as the user would type them. */
export function allowedValues(type: PropType): string[] {
  if (type.kind === 'union') return [...new Set(type.of.flatMap(allowedValues))];
  if (type.kind === 'literal') return [JSON.stringify(type.value)];
  return type.kind === 'boolean' ? ['True', 'False'] : [];
}
