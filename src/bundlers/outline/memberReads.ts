/** Each member that a function reads, and where the value that it is read from comes from. */
import type { Function as FunctionNode, Node } from '@babel/types';
import type { MemberRead, ValueSource } from '../../../protocol/outline';
import { calledName, declaredBy, descendants, isFunction, lineOf, withoutCasts } from './syntax';

type Keys = ValueSource['keys'];

const GIVES_EACH_ITEM = /^(map|flatMap|filter|forEach|find|findIndex|some|every)$/;

const isMember = (node: Node) => node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

/** Returns the key's name, or undefined if it is known only at run time. */
function keyOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** Returns the keys that lead to a variable in a pattern such as `{ order: { customer } }`. A rest element has none. */
function keysTo(name: string, pattern: Node | null): Keys | undefined {
  if (pattern?.type === 'Identifier') return pattern.name === name ? [] : undefined;
  const parts: [string | undefined, Node | null][] = [];
  if (pattern?.type === 'ArrayPattern')
    parts.push(...pattern.elements.map((one, at): [string, Node | null] => [String(at), one]));
  for (const one of pattern?.type === 'ObjectPattern' ? pattern.properties : [])
    if (one.type === 'ObjectProperty') parts.push([keyOf(one.key, one.computed), one.value]);
  for (const [key, part] of parts) {
    // A variable with a default is not followed, since it may hold that default.
    const below = key === undefined ? undefined : keysTo(name, part);
    if (below && key !== undefined) return [key, ...below];
  }
  return undefined;
}

function declarationsIn(scope: Node): Node[] {
  if (scope.type === 'BlockStatement') return scope.body;
  return [Reflect.get(scope, 'init'), Reflect.get(scope, 'left')].filter((one) => one?.type === 'VariableDeclaration');
}

const below = (origin: ValueSource | undefined, keys: Keys | undefined): ValueSource | undefined =>
  origin && keys && { root: origin.root, keys: [...origin.keys, ...keys] };

/** `hookCalls` are the function's own calls of hooks, in order. */
export function memberReadsOf(root: FunctionNode, hookCalls: Node[], codeOf: (node: Node) => string): MemberRead[] {
  const following = new Set<Node>();

  /** `around` starts with the function. */
  function originOfParameter(around: Node[]): ValueSource | undefined {
    const [holder, call] = around;
    if (holder === root) return root.type === 'ClassMethod' ? undefined : { root: 'props', keys: [] };
    if (call?.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
    return GIVES_EACH_ITEM.test(calledName(call) ?? '')
      ? below(originOf(call.callee.object, around.slice(1)), [null])
      : undefined;
  }

  function originOfVariable(name: string, around: Node[]): ValueSource | undefined {
    for (const [depth, scope] of around.entries()) {
      const parameters: Node[] = isFunction(scope)
        ? scope.params
        : scope.type === 'CatchClause' && scope.param
          ? [scope.param]
          : [];
      const at = parameters.findIndex((one) => declaredBy(one).includes(name));
      if (at >= 0)
        return at ? undefined : below(originOfParameter(around.slice(depth)), keysTo(name, parameters[0] ?? null));
      for (const statement of declarationsIn(scope)) {
        if (statement.type !== 'VariableDeclaration') continue;
        const declarator = statement.declarations.find(({ id }) => declaredBy(id).includes(name));
        if (!declarator) continue;
        const init = declarator.init && withoutCasts(declarator.init);
        if (init && hookCalls.includes(init)) return { root: { hook: hookCalls.indexOf(init), name }, keys: [] };
        if (statement.kind !== 'const' || following.has(declarator)) return undefined;
        following.add(declarator);
        const [source, each] = scope.type === 'ForOfStatement' ? [scope.right, [null]] : [init, []];
        const origin = source ? below(originOf(source, around.slice(depth)), each) : undefined;
        following.delete(declarator);
        return below(origin, keysTo(name, declarator.id));
      }
    }
    return undefined;
  }

  function originOf(given: Node, around: Node[]): ValueSource | undefined {
    const node = withoutCasts(given);
    if (node.type === 'ThisExpression') return root.type === 'ClassMethod' ? { root: 'this', keys: [] } : undefined;
    if (node.type === 'Identifier') return originOfVariable(node.name, around);
    const key = isMember(node) ? keyOf(node.property, node.computed) : undefined;
    return isMember(node) && key !== undefined ? below(originOf(node.object, around), [key]) : undefined;
  }

  function codeWithoutCasts(given: Node): string {
    const node = withoutCasts(given);
    if (!isMember(node)) return codeOf(node);
    const [owner, key] = [codeWithoutCasts(node.object), codeOf(node.property)];
    if (node.computed) return `${owner}${node.optional ? '?.' : ''}[${key}]`;
    return `${owner}${node.optional ? '?' : ''}.${key}`;
  }

  return [...descendants(root)].flatMap(([node, around]): MemberRead[] => {
    const read = (key: Node, isComputed: boolean, owner: Node): MemberRead => ({
      line: lineOf(key),
      member: keyOf(key, isComputed) ?? null,
      owner: codeWithoutCasts(owner),
      origin: originOf(owner, around),
    });
    if (isMember(node)) return [read(node.property, node.computed, node.object)];
    if (node.type !== 'VariableDeclarator' || node.id.type !== 'ObjectPattern' || !node.init) return [];
    const { init } = node;
    return node.id.properties.flatMap((one) =>
      one.type === 'ObjectProperty' ? read(one.key, one.computed, init) : [],
    );
  });
}
