import { nearest } from '../../../../diagnostics/nearest';
import { namesIn } from '../../../../diagnostics/trace';
import { formatProp, readsOf } from '../../../../model/callbacks';
import type { DashRule, Explain } from '../../diagnosis/dashRule';

const FROM_PYTHON = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
  ['len', 'value.length'],
  ['str', 'String(value)'],
  ['int', 'parseInt(value)'],
  ['float', 'Number(value)'],
  ['print', 'console.log(value)'],
  ['no_update', 'dash_clientside.no_update'],
  ['dash', 'dash_clientside'],
  ['ctx', 'dash_clientside.callback_context'],
]);

const undefinedInScript: Explain = ({ fault: { trace }, callback, app }) => {
  const name = /^(\S+) is not defined|^Can't find variable: (\S+)/.exec(trace.message)?.slice(1).find(Boolean);
  const script = callback && app.scriptOf(callback);
  if (trace.type !== 'ReferenceError' || !name || !script || !namesIn(script).has(name)) return undefined;
  const start = `The JavaScript of this callback uses \`${name}\``;
  const inJavaScript = FROM_PYTHON.get(name);
  if (inJavaScript)
    return {
      explanation: {
        cause: `${start}, which exists in Python but not in JavaScript.`,
        fix: `Write \`${inJavaScript}\`.`,
      },
    };

  const parameters = [...namesIn(/^[^({]*\(([^)]*)\)|^\s*(\w+)\s*=>/.exec(script)?.slice(1).find(Boolean) ?? '')];
  const meant = nearest(name, parameters);
  const [unnamed] = readsOf(callback).slice(parameters.length);
  if (meant) return { explanation: { cause: `${start}, which is not defined.`, fix: `Did you mean \`${meant}\`?` } };
  if (unnamed && !/\barguments\b|\.\.\./.test(script)) {
    const cause = `${start}, but has no parameter with that name. It also has no parameter for \`${formatProp(unnamed)}\`.`;
    return {
      explanation: {
        cause,
        fix: `Give it a parameter for each Input and State: \`function (${[...parameters, name].join(', ')})\`.`,
      },
    };
  }
  const fix =
    'If it is a Python variable, put it into a `dcc.Store` and pass that as a State. If it comes from a JavaScript library, add that script to `external_scripts`.';
  return { explanation: { cause: `${start}, which is not defined in the browser.`, fix } };
};

export default {
  id: 'undefined-in-script',
  title: 'A clientside callback uses a name that JavaScript does not know',
  explain: undefinedInScript,
} satisfies DashRule;
