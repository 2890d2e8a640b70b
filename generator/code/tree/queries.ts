/** Questions about a code tree. */
import type { Module, Node, Statement, Type, Value, Variable } from './nodes.js';

function childrenOf(node: Node): readonly Node[] {
  switch (node.node) {
    case 'operation':
      return node.operands;
    case 'element':
      return [node.of, node.index];
    case 'member':
    case 'cast':
      return [node.of];
    case 'elementary':
      return node.args;
    case 'call':
      return [node.callee, ...node.args];
    case 'list':
      return node.items;
    case 'record':
      return node.members.map(([, value]) => value);
    case 'declare':
    case 'return':
    case 'perform':
      return [node.value];
    case 'store':
      return [node.target, node.value];
    case 'lambda':
    case 'block':
      return node.body;
    case 'loop':
      return [node.from, node.to, ...node.body];
    case 'branch':
      return [node.condition, ...node.body, ...node.otherwise];
    default:
      return [];
  }
}

/** Calls `visit` on these nodes and on all below them. */
export function walk(nodes: readonly Node[], visit: (node: Node) => void): void {
  for (const node of nodes) {
    visit(node);
    walk(childrenOf(node), visit);
  }
}

const freeInScope = new WeakMap<Node, ReadonlySet<Variable>>();

/** Turns the variables that are needed after a node into those that are needed before it. */
function stepBack(needed: Set<Variable>, node: Node): void {
  if (node.node === 'declare') needed.delete(node.variable);
  if (node.node === 'variable') needed.add(node);
  else if (!('body' in node)) for (const child of childrenOf(node)) stepBack(needed, child);
  else {
    const free = freeInScope.get(node) ?? freeVariables(childrenOf(node));
    const bound = node.node === 'lambda' ? node.parameters : node.node === 'loop' ? [node.counter] : [];
    freeInScope.set(node, free);
    for (const variable of free) if (!bound.includes(variable)) needed.add(variable);
  }
}

/** The variables that a sequence of nodes uses and does not declare. */
export function freeVariables(nodes: readonly Node[]): Set<Variable> {
  const needed = new Set<Variable>();
  for (const node of nodes.toReversed()) stepBack(needed, node);
  return needed;
}

/** The statements without those declarations that no later one needs. */
export function withoutUnused(statements: readonly Statement[]): Statement[] {
  const needed = new Set<Variable>();
  const kept: Statement[] = [];
  for (const statement of statements.toReversed()) {
    if (statement.node === 'declare' && !needed.has(statement.variable)) continue;
    stepBack(needed, statement);
    kept.push(statement);
  }
  return kept.reverse();
}

/** The multiplications, with a power counted as two, and the additions into a target. */
export function operationCount(nodes: readonly Node[]): number {
  let count = 0;
  walk(nodes, (node) => {
    if (node.node === 'store' && node.operator === '+') count++;
    if (node.node === 'operation' && node.operator === '*') count += node.operands.length - 1;
    if (node.node === 'operation' && node.operator === 'power') count += 2;
  });
  return count;
}

/** The variables that are stored to after their declaration. */
export function changingVariables(nodes: readonly Node[]): Set<Value> {
  const targets = new Set<Value>();
  walk(nodes, (node) => node.node === 'store' && targets.add(node.target));
  return targets;
}

/** What a module takes from the runtime: variables, elementary functions and types. */
export function importsOf({ types, definitions }: Module): {
  values: Variable[];
  functions: string[];
  types: string[];
} {
  const [variables, functions] = [freeVariables(definitions), new Set<string>()];
  const used = new Set(definitions.map(({ returns }) => returns));
  walk(definitions, (node) => {
    if (node.node === 'elementary') functions.add(node.name);
    if (node.node === 'variable') used.add(node.type);
    if (node.node === 'declare') used.add(node.variable.type);
  });
  const names = new Set([...used].flatMap((type) => (typeof type === 'object' && 'name' in type ? [type.name] : [])));
  for (const { variable } of definitions) variables.delete(variable);
  for (const { name } of types) names.delete(name);
  return { values: [...variables], functions: [...functions], types: [...names].sort() };
}

export function typeOf(value: Value): Type {
  if ('type' in value) return value.type;
  if (value.node === 'elementary') return 'real';
  if (value.node === 'element') {
    const list = typeOf(value.of);
    return typeof list === 'object' && 'listOf' in list ? list.listOf : 'contract';
  }
  if (value.node !== 'operation') return 'contract';
  const { operator, operands } = value;
  if (operator === 'zeros') return { listOf: 'real' };
  if (['less', 'atMost', 'equal', 'and', 'or', 'not'].includes(operator)) return 'boolean';
  const keepsIntegers = operator === '+' || operator === '*' || operator === 'negate';
  return keepsIntegers && operands.every((operand) => typeOf(operand) === 'integer') ? 'integer' : 'real';
}
