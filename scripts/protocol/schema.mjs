import { join } from 'node:path';
import { createGenerator } from 'ts-json-schema-generator';
import { ROOT } from '../commands.mjs';

/** @typedef {Record<string, any>} Schema A node of a JSON Schema. */

/** The JSON Schema of each type that protocol/ exports, by name. @returns {Record<string, Schema>} */
export function readSchema() {
  const path = join(ROOT, 'protocol/*.ts').replaceAll('\\', '/');
  const generator = createGenerator({ path, skipTypeCheck: true, additionalProperties: true });
  return /** @type {Record<string, Schema>} */ (generator.createSchema('*').definitions);
}
