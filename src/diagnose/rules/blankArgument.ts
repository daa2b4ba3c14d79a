import { lineTextOf, namesIn } from '../../model/fault';
import { asList, asText, isRecord } from '../../model/shapes';
import type { Rule } from '../rule';

interface Blank {
  value: RegExp;
  /** The messages that such a value leads to. */
  symptom: RegExp;
  words: string;
  test(name: string): string;
}

const NONE = /\bNone(Type)?\b/;
const NOTHING_THERE = /empty|out of range|out.of.bounds|zero-size|by zero|No objects|got 0\b|^0$/;

const BLANKS: Blank[] = [
  { value: /^None$/, symptom: NONE, words: 'is `None`', test: (name) => `${name} is None` },
  { value: /^''$/, symptom: /''|out of range/, words: 'is empty text', test: (name) => `not ${name}` },
  { value: /^\[\]$/, symptom: NOTHING_THERE, words: 'is an empty list', test: (name) => `not ${name}` },
  { value: /^\[(.*, )?None[,\]]/, symptom: NONE, words: 'has a `None` in it', test: (name) => `None in ${name}` },
];

export const blankArgument: Rule = ({ fault: { call, trace }, evidence: { blanks } }) => {
  if (!isRecord(blanks) || !call) return undefined;
  const used = asList(blanks.used, asText);
  const table = asText(blanks.emptyTable);

  /** A member of a group of Inputs is named like `dates['start']`. */
  function isUsed(name: string): boolean {
    const [parameter = '', ...keys] = namesIn(name);
    const lines = namesIn(trace.frames.map((frame) => (frame.library ? '' : lineTextOf(frame))).join(' '));
    return used.includes(parameter) && keys.every((key) => lines.has(key) || /^\d+$/.test(key));
  }

  function explains({ symptom }: Blank): boolean {
    if (table) return NOTHING_THERE.test(trace.message) || NONE.test(trace.message);
    // A function that is given nothing else can only have refused this.
    const wasRefused = symptom === NONE && isRecord(blanks) && blanks.isSoleArgument === true;
    return symptom.test(trace.message) || (wasRefused && /^(Type|Value)Error$/.test(trace.type));
  }

  for (const { name, value, source } of call.arguments) {
    const blank = BLANKS.find((one) => one.value.test(value));
    if (!blank || !isUsed(name) || !explains(blank)) continue;
    const isOneProp = !/^\d+ matching components/.test(source);
    const [subject, state] = isOneProp
      ? [`\`${source}\``, call.trigger.length || value !== 'None' ? 'is empty' : 'has no value yet']
      : value === '[]'
        ? ['its pattern', 'matches no component now']
        : ['one of the components that its pattern matches', 'is empty'];
    const firstCall = call.trigger.length ? '' : ', and Dash calls every callback once as the page loads';
    const result = table ? `\`${table}\` has no rows. It is made with \`${name}\`, which` : `\`${name}\``;
    const otherwise = isOneProp && !call.trigger.length ? `, or give \`${source}\` a value in the layout` : '';
    return {
      explanation: {
        cause: `${result} ${blank.words}, because ${subject} ${state}${firstCall}.`,
        fix: `Start the function with \`if ${blank.test(name)}: return dash.no_update\`${otherwise}.`,
      },
    };
  }
  return undefined;
};
