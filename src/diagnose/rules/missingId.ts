import { readsOf, writesOf } from '../../graph/neighbourhood';
import type { Explanation } from '../../model/insight';
import { nearestId } from '../nearest';
import type { IdOrigin, Rule } from '../rule';
import { nameList } from '../words';

const NAMED_ID = [
  /^Attempting to connect a callback \w+ item to component:\n {2}"(.*)"$/m,
  /^A nonexistent object was used in an `\w+` of a Dash callback\. The id of this object is `(.*?)` and/,
  /^Component id: "(.*)"$/m,
];

const OPTIONAL =
  'If it is only sometimes on the page, add `allow_optional=True` to that Input or State, or keep the component in the layout and hide it.';
const SUPPRESS = 'pass `suppress_callback_exceptions=True` to `Dash()`';

/** `isRunning` if a callback missed it as it ran, and not Dash's check as the page loaded. */
function advice(origin: IdOrigin | undefined, meant: string | undefined, isRunning: boolean): Explanation {
  if (origin?.places.length) {
    const component = origin.variable ? `\`${origin.variable}\`` : 'The component with that id';
    return {
      cause: ` ${component} is not in the layout${isRunning ? ' now' : ''}.`,
      fix: isRunning ? OPTIONAL : `Put it into the layout. If a callback adds it later, ${SUPPRESS}.`,
    };
  }
  if (meant) return { cause: '', fix: `Did you mean \`${meant}\`?` };
  return {
    cause: '',
    fix: isRunning ? OPTIONAL : `Add a component with that id. If a callback creates it later, ${SUPPRESS}.`,
  };
}

export const missingId: Rule = async ({ fault, callback, app }) => {
  const id = NAMED_ID.map((pattern) => pattern.exec(fault.detail ?? fault.trace.message)?.[1]).find(Boolean);
  if (fault.kind !== 'wiring' || !id) return undefined;
  const users = callback
    ? [callback]
    : app.callbacks.filter((one) => [...readsOf(one), ...writesOf(one)].some((end) => end.id === id));
  const origin = await app.originOf(id);
  const { cause, fix } = advice(origin, nearestId(id, app.ids()), !!callback);
  const who = users.length ? nameList(users) : 'A callback';
  return {
    callback: users[0],
    places: [...users.slice(0, 5).map((user) => app.placeOfCallback(user, { id })), ...(origin?.places ?? [])],
    explanation: {
      cause: `${who} ${new Set(users.map(({ name }) => name)).size > 1 ? 'use' : 'uses'} the id \`${id}\`, but no component on the page has it.${cause}`,
      fix,
    },
  };
};
