// Turns the schema into the TypedDicts that mypy checks the Python package against.
import { execFileSync } from 'node:child_process';
import { ROOT } from '../commands.mjs';

/** @import { Schema } from './schema.mjs' */

const GENERATE = `-m datamodel_code_generator --input-file-type jsonschema --output-model-type typing.TypedDict
  --target-python-version 3.10 --skip-root-model --use-standard-collections --use-union-operator
  --disable-future-imports --formatters builtin --custom-file-header`.split(/\s+/);
const HEADER = `# Generated from protocol/ by \`npm run protocol\`. Do not edit.
from collections.abc import Callable

from dash_devbar.server.http import messages`;

/**
 * A sender may leave out a field that is optional or has a default, and may also send None for it.
 * This is a replacer for `JSON.stringify`.
 * @param {string} _key
 * @param {Schema} schema
 */
function asSent(_key, schema) {
  if (schema?.type === 'object' && schema.additionalProperties?.not) return { type: 'object' };
  if (schema?.type !== 'object' || !schema.properties) return schema;
  /** @type {string[]} */
  const required = (schema.required ?? []).filter(
    (/** @type {string} */ name) => !('default' in schema.properties[name]),
  );
  const fields = Object.entries(schema.properties).map(([name, { default: _, ...field }]) => [
    name,
    required.includes(name) ? field : { anyOf: [field, { type: 'null' }] },
  ]);
  return { ...schema, required, properties: Object.fromEntries(fields) };
}

/** @param {Record<string, Schema>} definitions @param {string} python */
export function pythonStub({ Routes, ...definitions }, python) {
  const handlers = Object.entries(Routes?.properties).map(([route, { properties }]) => {
    // `GET id-origin` gets the types `GetIdOriginBody` and `GetIdOriginAnswer`.
    const name = route.toLowerCase().replace(/(?:^|\W)(\w)/g, (_, first) => first.toUpperCase());
    definitions[`${name}Body`] = route.startsWith('POST') ? properties.request : { type: 'object' };
    definitions[`${name}Answer`] = properties.answer;
    return `    "${route}": Callable[[messages.Request[${name}Body]], ${name}Answer | messages.Response],\n`;
  });
  const input = JSON.stringify({ definitions }, asSent);
  const env = { ...process.env, PYTHONUTF8: '1' };
  const types = execFileSync(python, [...GENERATE, HEADER], { input, env, cwd: ROOT, encoding: 'utf8' });
  return `${types.replaceAll('\r\n', '\n')}\nRoutes = TypedDict("Routes", {\n${handlers.join('')}}, total=False)\n`;
}
