/** Says where the values of a failing expression came from, whether or not a rule knows the fix. */

import type { Trail } from '../../../../diagnostics/diagnostic';
import type { Trace } from '../../../../diagnostics/trace';
import { oneOfType } from '../../../../diagnostics/words';
import { truncate } from '../../../../utils/preview';
import { shapeInWords } from '../components/values';
import type { Case } from '../dashRule';
import { operandsOf, type Traced, tracedOperands } from '../python/operands';

const MAX_TRAILS = 3;

function setterOf({ argument: { end, isPattern } }: Traced, { app, callback }: Case) {
  const change = end && !isPattern ? app.changeOf(end.id, end.prop) : null;
  // The error can arrive through the server's log before the run's response does.
  const failed = app.runs.findLast((run) => run.callback === callback?.id && (run.error || !run.end));
  // The page moves on, and only knows each prop's latest change.
  if (change === null || !failed || (change && change.time > failed.start)) return { words: '' };
  if (!change) return { words: ', unchanged since the component was created' };
  const writer = app.callbacks.find(({ id }) => id === change.callback);
  if (writer) return { words: `, set by \`${writer.name}\``, writer };
  return {
    words: { component: ', set in the page', script: ', set by a script', devbar: ', set in this bar' }[
      change.how ?? 'script'
    ],
  };
}

async function trailOf(traced: Traced, given: Case): Promise<Trail> {
  const { operand, origin, argument } = traced;
  const { words, writer } = setterOf(traced, given);
  const type = argument.isPattern ? undefined : given.app.component(argument.end?.id ?? '')?.type;
  const value = operand.value ? `is ${shapeInWords(operand.value)}` : 'is used here';
  const ways = { same: 'It is', part: 'It is part of', made: 'It is computed from' };
  const own = origin.relation === 'same' ? '' : ` (\`${truncate(argument.value, 60).replace(/ \(\S+ more.*/, '')}\`)`;
  return {
    value: `\`${operand.code}\` ${value}.`,
    steps: origin.trail.toReversed(),
    source: `${ways[origin.relation]} the argument \`${argument.name}\`${own}, from the ${argument.role} \`${argument.source}\`${type ? ` of ${oneOfType(type)}` : ''}${words}.`,
    setAt: writer && (await given.app.placeOfCallback(writer, 'result'))?.place,
  };
}

/** Whether the error itself refers to this operand. */
function isSuspect({ operand: { value, use } }: Pick<Traced, 'operand'>, { type, message }: Trace): boolean {
  if (type === 'ZeroDivisionError') return !!use.isInDivisor;
  return value?.type === 'NoneType' && /\bNone(Type)?\b/.test(message);
}

/** `order` says nothing more once `order['price']` is named. */
function isOwnerOfAnother({ operand: { code } }: Traced, all: Traced[]): boolean {
  return all.some(({ operand }) => operand.code.startsWith(`${code}[`) || operand.code.startsWith(`${code}.`));
}

/** The suspects if there are any, and otherwise all that the failing step used. */
function mostRelevant(all: Traced[], trace: Trace): Traced[] {
  const suspects = all.filter((one) => isSuspect(one, trace));
  const candidates = suspects.length ? suspects : all;
  const ofEachArgument = [...new Set(candidates.map(({ argument }) => argument))].flatMap((argument) => {
    const own = candidates.filter((one) => one.argument === argument);
    const failing = own.filter(({ operand }) => operand.use.isFailing);
    const chosen = failing.length ? failing : own;
    return chosen.filter(
      (one, index) =>
        !isOwnerOfAnother(one, chosen) &&
        index === chosen.findIndex(({ operand }) => operand.code === one.operand.code),
    );
  });
  return ofEachArgument.toSorted((a, b) => Number(b.operand.use.isFailing) - Number(a.operand.use.isFailing));
}

export function trailsOf(given: Case): Promise<Trail[]> {
  const { trace } = given.fault;
  const all = tracedOperands(given, 'same', 'part', 'made').filter(({ operand }) => operand.use.kind !== 'called');
  // If the suspect comes from no argument, a trail could only name an innocent operand.
  const hasSuspect = operandsOf(given).some((operand) => operand.use.isFailing && isSuspect({ operand }, trace));
  const told = mostRelevant(all, trace).filter((one) => !hasSuspect || isSuspect(one, trace));
  return Promise.all(told.slice(0, MAX_TRAILS).map((traced) => trailOf(traced, given)));
}
