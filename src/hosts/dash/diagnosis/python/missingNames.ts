/** The name that an error says is not there, whichever library's words it uses. */
import type { Case } from '../dashRule';
import { operandsOf } from './operands';

export interface MissingName {
  kind: 'attribute' | 'keyword' | 'module' | 'figure' | 'value';
  name: string;
  /** What lacks it, as the code calls it. */
  subject: string;
  /** The names by which the table of moved names may know that. */
  owners: string[];
  /** The names that it does have, if they are known. */
  known?: string[];
  /** For a function, these are the required parameters that the call leaves out. */
  required?: string[];
}

const groupOf = (pattern: RegExp, text: string) => pattern.exec(text)?.slice(1).find(Boolean);

function missingAttribute(given: Case): MissingName | undefined {
  const { type, message } = given.fault.trace;
  if (!/Attribute|ImportError/.test(type)) return undefined;
  const name = groupOf(
    /has no attribute '(\w+)'|cannot import name '(\w+)'|^`?(?:\w+\.)?(\w+)`? (?:has been|was) (?:re|dep)/,
    message,
  );
  const operand = operandsOf(given).find(({ use }) => use.kind === 'attribute' && use.name === name);
  const owner = operand?.value ?? given.facts.owner;
  const stated = groupOf(/^(?:module )?'([\w.]+)'/, message);
  const owners = [owner?.type === 'module' ? owner.name : owner?.type, stated].filter((one) => one !== undefined);
  return name && owners[0]
    ? { kind: 'attribute', name, subject: operand?.code ?? owners[0], owners, known: owner?.attributes }
    : undefined;
}

function missingKeyword(given: Case): MissingName | undefined {
  const { message } = given.fault.trace;
  const name = groupOf(/unexpected keyword argument:? [`'](.+?)[`']|^(\w+) is no longer a valid keyword/, message);
  const stated = groupOf(/^(?:[\w.<>]+\.)?(?!__init__)(\w+)\(\) got|^The `[\w.]*?(\w+)` component/, message);
  const called = operandsOf(given).find(
    ({ use, value }) => use.kind === 'called' && value?.name === (stated ?? value?.name),
  );
  const owner = stated && given.facts.raiser?.name === stated ? given.facts.raiser : called?.value;
  const owners = [stated ?? owner?.name, owner?.library].filter((one) => one !== undefined);
  // A parameter that the call already fills cannot be the one that was meant.
  const open = called?.use.openParameters;
  const known = open?.map((one) => one.name) ?? (owner?.parameters && Object.keys(owner.parameters));
  const required = open?.filter((one) => one.isRequired).map((one) => one.name);
  return name && owners[0]
    ? { kind: 'keyword', name, subject: called?.code ?? owners[0], owners, known, required }
    : undefined;
}

function otherMissingName({ fault: { trace } }: Case): MissingName | undefined {
  const module = groupOf(/^No module named '(.*?)'/, trace.message);
  if (module) return { kind: 'module', name: module, subject: 'Python', owners: ['dash'] };
  const [, part, property] =
    /^Invalid property specified for object of type plotly\.graph_objs\.(\S+): '(.*)'/.exec(trace.message) ?? [];
  if (part && property) {
    const known = [...trace.message.matchAll(/^ {8}(\w+)$/gm)].map(([, name = '']) => name);
    return { kind: 'figure', name: property, subject: part.toLowerCase(), owners: ['plotly'], known };
  }
  const [, orient, frequency] =
    /^orient '(\w+)' not understood|^Invalid frequency: \d*([A-Z]+)\b/.exec(trace.message) ?? [];
  const [name, subject] = [orient ?? frequency, orient ? 'orient' : 'frequency'];
  return name ? { kind: 'value', name, subject, owners: [subject] } : undefined;
}

export function missingNameOf(given: Case): MissingName | undefined {
  return given.fault.origin === 'server'
    ? (missingAttribute(given) ?? missingKeyword(given) ?? otherMissingName(given))
    : undefined;
}
