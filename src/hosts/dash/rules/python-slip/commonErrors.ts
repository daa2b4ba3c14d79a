/** Errors of Python and pandas whose message names the symptom, and whose reason is nearly always the same. */

import type { RuleExplanation } from '../../../../diagnostics/rule';
import type { Case } from '../../diagnosis/dashRule';
import { needing } from '../../diagnosis/python/imports';
import { operandsOf } from '../../diagnosis/python/operands';
import { explainTruthTest } from './truthTests';
import { explainUnsetVariable } from './unsetVariables';

const METHODS_WITHOUT_RESULT = ['show', 'append', 'sort', 'extend', 'update', 'reverse'];

export interface CommonError {
  /** The error as `Type: message`. */
  error: RegExp;
  explain(match: RegExpExecArray, given: Case): RuleExplanation | false | undefined;
}

/** The text that JSON could not read is the trigger's id, up to a dot inside it. */
function readsCutTrigger({ fault, facts }: Case): boolean {
  const isCutAt = (trigger: string) => trigger.startsWith('{') && trigger.split('.')[0] === facts.unreadableJson;
  return !!fault.call?.trigger.some(isCutAt);
}

export const COMMON_ERRORS: CommonError[] = [
  {
    error:
      /^ValueError: The truth value of an? (DataFrame|Series|array|\w*Index)|^TypeError: (?:Cannot perform 'r?(?:and|or)_'|unsupported operand type\(s\) for [&|]:)/,
    explain: ([, type], { facts: { expression } }) =>
      expression?.truthTest && explainTruthTest(expression.truthTest, type),
  },
  {
    error: /^UnboundLocalError: /,
    explain: (_, { facts: { expression }, fault }) =>
      expression?.unsetVariable && explainUnsetVariable(expression.unsetVariable, fault.call?.arguments ?? []),
  },
  {
    error:
      /^TypeError: (?:Cannot perform reduction '(\w+)' with string|dtype 'str' does not support operation '(\w+)'|agg function failed \[how->(\w+)|Could not convert .* to numeric)/,
    explain: (match) => ({
      cause: 'The table has columns of text, and pandas no longer skips them in such a calculation.',
      fix: `Select the numeric columns first, or write \`.${match.slice(1).find(Boolean) ?? 'mean'}(numeric_only=True)\`. If the column should hold numbers, convert it with \`pd.to_numeric\`.`,
    }),
  },
  {
    error: /^TypeError: Invalid comparison between dtype=datetime64\S* and date$/,
    explain: () => ({
      cause: 'A column of timestamps cannot be compared with a plain `date`.',
      fix: 'Put `pd.Timestamp(…)` around the date.',
    }),
  },
  {
    error:
      /^TypeError: (Invalid comparison between dtype=datetime64\[\w+, \S+\] and (Timestamp|datetime)|Cannot compare tz-naive and tz-aware)/,
    explain: () => ({
      cause: 'One side has a time zone and the other has none.',
      fix: 'Give both sides the same time zone, as in `pd.Timestamp(value, tz="UTC")`.',
    }),
  },
  {
    error: /^AttributeError: Can only use \.dt accessor/,
    explain: () => ({
      cause: 'The column does not hold dates, but text or plain `date` objects.',
      fix: 'Convert it first: `df["date"] = pd.to_datetime(df["date"])`.',
    }),
  },
  {
    error: /^ValueError: Cannot subset columns with a tuple|^KeyError: \('.*', '.*'\)$/,
    explain: (_, { facts }) =>
      facts.expression?.hasTupleKey && {
        cause: 'Several column names are inside single square brackets, so pandas treats them as one key.',
        fix: 'Use double brackets: `[["a", "b"]]`.',
      },
  },
  {
    error: /^TypeError: \w+\.(drop|pivot|dropna|sort_values|set_index|rename)\(\) takes .* positional argument/,
    explain: ([, method]) => ({
      cause: `Since pandas 2, \`${method}\` takes most of its arguments only as keywords.`,
      fix:
        method === 'pivot'
          ? 'Write `pivot(index=…, columns=…, values=…)`.'
          : `Pass them as keywords, as in \`${method}(…, axis=1)\`.`,
    }),
  },
  {
    error: /^PageError: dash\.register_page\(\) can.t be called within a callback/,
    explain: () => ({
      cause: 'Pages are shared by all visitors, so they can only be registered when the app starts.',
      fix: 'Register one page with `path_template="/item/<name>"` at the top level of its file, and give its layout function the parameter `name`.',
    }),
  },
  {
    error:
      /^TypeError: (?:\S+\.)?(\w+)\(\) (?:missing \d+ required \S+ arguments?: (.*)|takes .* but \d+ (?:was|were) given)/,
    explain([, name, missing], given) {
      const called = operandsOf(given).find(({ use, value }) => use.kind === 'called' && value?.name === name);
      const parameters = Object.keys(called?.value?.parameters ?? {}).filter((one) => one !== 'self');
      const signature = `\`${name}(${parameters.join(', ')})\``;
      return (
        !!called?.value?.parameters &&
        called.value.library !== 'pandas' && {
          cause: missing
            ? `This call does not pass ${missing.replaceAll("'", '`')} of ${signature}.`
            : `This call gives more arguments than ${signature} takes.`,
          fix: missing
            ? 'Pass it here too, or give it a default in the `def`.'
            : 'Remove the extra ones, or add parameters for them.',
        }
      );
    },
  },
  {
    error: /^JSONDecodeError: (Unterminated string|Expecting ',')/,
    explain: (_, given) =>
      readsCutTrigger(given) && {
        cause: '`.split(".")` cuts `prop_id` at its first dot, and here the id itself has one.',
        fix: needing(['dash'], 'Read `dash.ctx.triggered_id`, which already holds the id as a dict.'),
      },
  },
  {
    error: /^ProgrammingError: SQLite objects created in a thread/,
    explain: () => ({
      cause: 'The connection was opened when the app started, but each callback runs in a separate thread.',
      fix: 'Open the connection inside the callback, with `sqlite3.connect(…)`.',
    }),
  },
  {
    error: /^(?:MissingCallbackContextException|LookupError: <ContextVar name='callback_context')/,
    explain: () => ({
      cause: '`dash.ctx` and `set_props` work only while a callback runs, and only in the thread of that callback.',
      fix: 'Use them in the callback itself, and pass their values to other functions as arguments.',
    }),
  },
  {
    error: /^TypeError: (?:'NoUpdate' object is not callable|exceptions must derive from BaseException)/,
    explain: (_, given) =>
      operandsOf(given).some(({ value }) => value?.type === 'NoUpdate') && {
        cause: '`no_update` is a value. You cannot call it or raise it.',
        fix: needing(['dash'], 'Write `return dash.no_update`.'),
      },
  },
  {
    error:
      /^AttributeError: 'NoneType' object has no attribute '(\w+)'|^TypeError: 'NoneType' object is not (subscriptable|iterable)/,
    explain(_, given) {
      const none = operandsOf(given).find(({ value, use }) => value?.type === 'NoneType' && use.isFailing);
      const { method = '', isInPlace = false } = none?.resultOf ?? {};
      return (
        (isInPlace || METHODS_WITHOUT_RESULT.includes(method)) && {
          cause: `\`${none?.code}\` is \`None\`, because that is what ${isInPlace ? 'a call with `inplace=True`' : `\`.${method}()\``} returns.`,
          fix: isInPlace ? 'Remove `inplace=True`.' : `Call it without \`${none?.code} =\` before it.`,
        }
      );
    },
  },
];
