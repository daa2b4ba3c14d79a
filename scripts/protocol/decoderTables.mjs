// Turns the schema into the compact tables that src/protocol/decode.ts reads.
/** @import { Schema } from './schema.mjs' */

/** Only our own TypeScript builds these types, and they are large, so the page does not check them. */
const UNCHECKED = ['FileOutline'];
const ROOTS = ['Envelope', 'EventType', 'JournalEvent'];

/** @param {Record<string, Schema>} definitions */
export function decoderTables(definitions) {
  const used = new Set(ROOTS);

  /** @param {[string, Schema][]} fields */
  const tableOfFields = (fields) => `{ ${fields.map(([name, field]) => `${name}: ${tableOf(field)}`).join(', ')} }`;

  /** @param {Schema} schema @returns {string} */
  function tableOf(schema) {
    const { default: fallback, ...rest } = schema;
    // The decoder reads a missing list as empty in any case.
    if ('default' in schema && schema.type !== 'array')
      return `{ type: ${tableOf(rest)}, default: ${JSON.stringify(fallback)} }`;
    if (schema.$ref) {
      const name = schema.$ref.split('/').at(-1);
      if (UNCHECKED.includes(name)) return '"any"';
      used.add(name);
      return name;
    }
    if (schema.enum || 'const' in schema) return `{ values: ${JSON.stringify(schema.enum ?? [schema.const])} }`;
    const members = Array.isArray(schema.type) ? schema.type.map((type) => ({ type })) : schema.anyOf;
    if (members) return `{ anyOf: [${members.map(tableOf).join(', ')}] }`;
    if (schema.type === 'integer') return '"number"';
    if (schema.type === 'null') return '{ values: [null] }';
    if (schema.type === 'array') return `{ list: ${tableOf(schema.items)} }`;
    if (schema.type !== 'object') return `"${schema.type ?? 'any'}"`;
    if (!schema.properties) return `{ record: ${tableOf(schema.additionalProperties ?? {})} }`;
    const fields = Object.entries(schema.properties);
    const required = fields.filter(([name]) => schema.required?.includes(name));
    const optional = fields.filter((field) => !required.includes(field));
    const groups = Object.entries({ required, optional }).filter(([, group]) => group.length);
    return `{ ${groups.map(([name, group]) => `${name}: ${tableOfFields(group)}`).join(', ')} }`;
  }

  const routes = Object.entries(definitions.Routes?.properties);
  const answers = routes.map(([route, { properties }]) => `  "${route}": ${tableOf(properties.answer)},`);
  const lines = [
    '// Generated from protocol/ by `npm run protocol`. Do not edit.',
    "import type { Table } from './decode';\n",
  ];
  // The set grows during this loop, as each table names further types.
  for (const name of used) lines.push(`export const ${name} = (): Table => (${tableOf(definitions[name] ?? {})});`);
  return [...lines, '\nexport const ANSWERS = {', ...answers, '} satisfies Record<string, Table>;\n'].join('\n');
}
