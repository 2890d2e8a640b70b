/** The constructors of statements, and of the functions that hold them. */
import { cached } from '../../algebra/lists.js';
import type { Code, Declaration, Element, Lambda, Loop, Statement, Type, Value, Variable } from './nodes.js';
import { withoutUnused } from './queries.js';
import { variable } from './values.js';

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
    return cached(this.made, key, () => declare(variable(name, type), value)).variable;
  }

  get size(): number {
    return this.made.size;
  }

  get declarations(): Declaration[] {
    return [...this.made.values()];
  }
}
