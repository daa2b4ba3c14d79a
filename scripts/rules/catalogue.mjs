// Reads the rules' folders without running them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'vite';
import { ROOT, SetupError } from '../commands.mjs';

/**
 * @typedef {object} RuleEntry
 * @property {string} id
 * @property {string} title
 * @property {string} folder From the project's root.
 * @property {boolean} isCheck It looks for a mistake that raises nothing.
 * @property {boolean} explains It explains an error.
 * @property {{ mistake: string, fixed: string }[]} pairs The text of its examples.
 */

/** @param {string} folder */
function foldersIn(folder) {
  const entries = existsSync(join(ROOT, folder)) ? readdirSync(join(ROOT, folder), { withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
}

/** The members of the object that `rule.ts` exports, with their values where they are literals. @param {string} path */
function membersOf(path) {
  const { body } = parseSync(path, readFileSync(path, 'utf8')).program;
  const exported = body.find((statement) => statement.type === 'ExportDefaultDeclaration')?.declaration;
  const object = exported?.type === 'TSSatisfiesExpression' ? exported.expression : exported;
  /** @type {Map<string, unknown>} */
  const members = new Map();
  for (const member of object?.type === 'ObjectExpression' ? object.properties : []) {
    if (member.type !== 'Property' || member.key.type !== 'Identifier') continue;
    members.set(member.key.name, member.value.type === 'Literal' ? member.value.value : undefined);
  }
  return members;
}

/** @param {string} parent @param {string} id @returns {RuleEntry} */
function readRule(parent, id) {
  const folder = `${parent}/${id}`;
  const names = readdirSync(join(ROOT, folder)).sort((a, b) => a.length - b.length || a.localeCompare(b, 'en'));
  const mistakes = names.filter((name) => name.startsWith('mistake.'));
  const fixedNameOf = (/** @type {string} */ name) => name.replace('mistake', 'fixed');
  if (!names.includes('rule.ts') || !mistakes.length || !mistakes.every((name) => names.includes(fixedNameOf(name)))) {
    throw new SetupError(`${folder} needs rule.ts, a mistake.* and, for each mistake, a fixed.* with the same ending.`);
  }
  const members = membersOf(join(ROOT, folder, 'rule.ts'));
  const title = members.get('title');
  if (members.get('id') !== id || typeof title !== 'string') {
    throw new SetupError(`${folder}/rule.ts must end in: export default { id: '${id}', title: '…', … }`);
  }
  const textOf = (/** @type {string} */ name) => readFileSync(join(ROOT, folder, name), 'utf8');
  const pairs = mistakes.map((name) => ({ mistake: textOf(name), fixed: textOf(fixedNameOf(name)) }));
  return { id, title, folder, isCheck: members.has('check'), explains: members.has('explain'), pairs };
}

/** By host. @returns {[string, RuleEntry[]][]} */
export function readCatalogue() {
  return foldersIn('src/hosts').flatMap((host) => {
    const parents = [`src/hosts/${host}/rules`, `src/hosts/${host}/advice`];
    const rules = parents.flatMap((parent) =>
      foldersIn(parent)
        .sort()
        .map((id) => readRule(parent, id)),
    );
    return rules.length ? [[host, rules]] : [];
  });
}

export function ruleIds() {
  return readCatalogue().flatMap(([, rules]) => rules.map(({ id }) => id));
}
