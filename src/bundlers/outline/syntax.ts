/** Helpers for reading Babel's syntax tree. */
import type { Function as FunctionNode, Node } from '@babel/types';

export const lineOf = (node: Node) => node.loc?.start.line ?? 0;
export const endLineOf = (node: Node) => node.loc?.end.line ?? 0;

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression|ObjectMethod|ClassMethod)$/.test(
    node?.type ?? '',
  );
}

export function childrenOf(node: Node): Node[] {
  return Object.entries(node)
    .flatMap(([key, value]) => (/Comments$|^type(Annotation|Parameters|Arguments)$/.test(key) ? [] : value))
    .filter((value) => typeof value?.type === 'string');
}

/** Each node below `root` with the nodes around it, innermost first. `enters` says which nodes to look into. */
export function* descendants(
  root: Node,
  enters: (node: Node) => boolean = () => true,
  around: Node[] = [],
): Generator<[Node, Node[]]> {
  const path = [root, ...around];
  for (const child of childrenOf(root)) {
    yield [child, path];
    if (enters(child)) yield* descendants(child, enters, path);
  }
}

const WRAPPERS = /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|ParenthesizedExpression)$/;

/** A cast or a `!`, which leaves the value as it is. */
export const isCast = (node: Node) => WRAPPERS.test(node.type);

export function withoutCasts(node: Node): Node {
  return isCast(node) ? withoutCasts(Reflect.get(node, 'expression')) : node;
}

/** `useState` for both `useState()` and `React.useState()`. */
export function calledName(node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const named = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
  return named.type === 'Identifier' ? named.name : undefined;
}

export const isHookCall = (node: Node) => /^use([A-Z]|$)/.test(calledName(node) ?? '');

/** The variables that a pattern such as `{ a, b: [c] }` declares. */
export function declaredBy(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return declaredBy(pattern.left);
    case 'RestElement':
      return declaredBy(pattern.argument);
    case 'ObjectProperty':
      return declaredBy(pattern.value);
    case 'ObjectPattern':
      return pattern.properties.flatMap(declaredBy);
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => (element ? declaredBy(element) : ''));
    default:
      return [];
  }
}

/** The variables that an expression uses. */
export function readBy(root: Node): string[] {
  const nodes: [Node, Node[]][] = [[root, []], ...descendants(root)];
  const names = nodes.flatMap(([node, [parent]]) => {
    const isKey =
      parent &&
      'computed' in parent &&
      !parent.computed &&
      (Reflect.get(parent, 'property') === node || Reflect.get(parent, 'key') === node);
    return node.type === 'Identifier' && !isKey ? node.name : [];
  });
  return [...new Set(names)];
}
