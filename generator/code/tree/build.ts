/** The constructors of the code tree. */
import type {
  Code,
  Constant,
  Declaration,
  Element,
  Lambda,
  Loop,
  Operator,
  Statement,
  Type,
  Value,
  Variable,
} from './nodes.js';
import { withoutUnused } from './queries.js';

export const VECTOR: Type = { listOf: 'real' };

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k);
}

export function variable<Meant = number>(name: string, type: Type = 'real'): Variable & Code<Meant> {
  return { node: 'variable', name, type };
}

/** A family of variables, which gives the same one whenever it is asked for the same name. */
export function variables(type: Type = 'real'): (name: string) => Variable {
  const made = new Map<string, Variable>();
  return (name) => made.get(name) ?? (made.set(name, variable(name, type)).get(name) as Variable);
}

export function literal(value: Constant): Value {
  const type = typeof value === 'number' ? 'real' : typeof value === 'boolean' ? 'boolean' : 'contract';
  return { node: 'literal', value, type };
}

export function integer(value: number): Value {
  return { node: 'literal', value, type: 'integer' };
}

export function operation(operator: Operator, ...operands: Value[]): Value {
  return { node: 'operation', operator, operands };
}

/** The terms are added from left to right. A term that is itself a sum is added as a whole. */
export function plus(terms: readonly Value[]): Value {
  return terms.length > 1 ? { node: 'operation', operator: '+', operands: terms } : (terms[0] ?? literal(0));
}

export function times(...factors: Value[]): Value {
  return factors.length > 1 ? operation('*', ...factors) : (factors[0] ?? literal(1));
}

/** The integer index + amount. */
export function shifted(index: Value, amount: number): Value {
  if (amount === 0) return index;
  return plus([index, amount > 0 ? integer(amount) : operation('negate', integer(-amount))]);
}

/** The integer index * factor. */
export function scaled(index: Value, factor: number): Value {
  return factor === 1 ? index : times(index, integer(factor));
}

export function element(of: Value, index: Value | number): Element {
  return { node: 'element', of, index: typeof index === 'number' ? integer(index) : index };
}

export function member<Owner, Key extends keyof Owner & string>(of: Code<Owner>, name: Key): Code<Owner[Key]> {
  return { node: 'member', of, name };
}

export function elementary(name: string, ...args: Value[]): Value {
  return { node: 'elementary', name, args };
}

export function call<Result>(callee: Code<(...args: never[]) => Result>, ...args: Value[]): Code<Result> {
  return { node: 'call', callee, args };
}

export function list(items: readonly Value[]): Value {
  return { node: 'list', items };
}

export function record(members: readonly (readonly [key: string, value: Value])[]): Value {
  return { node: 'record', members };
}

/** A function or a loop keeps only the declarations that it needs, so a pass may offer more. */
export function lambda(parameters: readonly Variable[], body: readonly Statement[]): Lambda {
  return { node: 'lambda', parameters, body: withoutUnused(body) };
}

export function loop(counter: Variable, from: Value, to: Value, body: readonly Statement[], isBackward = false): Loop {
  return { node: 'loop', counter, from, to, isBackward, body: withoutUnused(body) };
}

export function declare(variable: Variable, value: Value): Declaration {
  return { node: 'declare', variable, value };
}

/** Declares a variable for each of these members. */
export function unpack<Owner>(of: Code<Owner>, members: { readonly [Key in keyof Owner]?: Variable }): Declaration[] {
  return Object.entries(members).map(([name, variable]) => declare(variable as Variable, { node: 'member', of, name }));
}

export function store(target: Variable | Element, value: Value, operator?: '+' | '-'): Statement {
  return { node: 'store', target, value, operator };
}

/** No statement, if there is nothing to do. */
export function branch(
  condition: Value,
  body: readonly Statement[],
  otherwise: readonly Statement[] = [],
): Statement[] {
  return body.length + otherwise.length > 0 ? [{ node: 'branch', condition, body, otherwise }] : [];
}

export function returning(value: Value): Statement {
  return { node: 'return', value };
}

export function comment(text: string): Statement {
  return { node: 'comment', text };
}

/** Declarations that are made when they are first asked for. */
export class Pool<Key> {
  private readonly made = new Map<Key, Declaration>();

  /** The variable for this key. If it is new, it gets this name and value. */
  get(key: Key, name: string, value: Value, type: Type = 'real'): Variable {
    if (!this.made.has(key)) this.made.set(key, declare(variable(name, type), value));
    return (this.made.get(key) as Declaration).variable;
  }

  get size(): number {
    return this.made.size;
  }

  get declarations(): Declaration[] {
    return [...this.made.values()];
  }
}
