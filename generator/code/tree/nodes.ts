/**
 * The code tree: what a solver computes, in no particular language. Unlike the algebra's expressions, it fixes the order
 * of all operations, so that every target rounds alike. Values have no side effects.
 */

/** A type that the runtime exports or the module declares, or the type of one of its members. */
export interface NamedType {
  readonly name: string;
  readonly member?: string;
  readonly argument?: NamedType;
}

/** A value of type `contract` comes from the runtime or goes to it, and has the type that the contract gives it there. */
export type Type = 'integer' | 'real' | 'boolean' | 'contract' | { readonly listOf: Type } | NamedType;

/** Variables are told apart by identity. The name is a wish, which a printer changes if it would clash. */
export interface Variable {
  readonly node: 'variable';
  readonly name: string;
  readonly type: Type;
  /** Whether a caller may leave this parameter out. */
  readonly isOptional?: boolean;
}

/** These take two or more operands, and work from left to right. */
export type Infix = '+' | '*' | '/' | 'power' | 'less' | 'atMost' | 'equal' | 'and' | 'or' | 'otherwise';

/**
 * `if` takes a condition and two branches, `zeros` the length of a new vector, and `zeroIfNaN` one real. A difference is
 * a sum with a `negate` in it, and `otherwise` gives its second operand where the first is absent.
 */
export type Operator = Infix | 'negate' | 'sqrt' | 'not' | 'if' | 'zeros' | 'zeroIfNaN';

export interface Operation {
  readonly node: 'operation';
  readonly operator: Operator;
  readonly operands: readonly Value[];
}

export interface Element {
  readonly node: 'element';
  readonly of: Value;
  readonly index: Value;
}

export interface Lambda {
  readonly node: 'lambda';
  readonly parameters: readonly Variable[];
  readonly body: readonly Statement[];
}

/** An object or a list here is plain data, as in JSON. */
export type Constant = number | bigint | string | boolean | undefined | object;

export type Value =
  | Variable
  | Operation
  | Element
  | Lambda
  | { readonly node: 'literal'; readonly value: Constant; readonly type: Type }
  | { readonly node: 'member'; readonly of: Value; readonly name: string }
  /** A function of the algebra's table of elementary functions. */
  | { readonly node: 'elementary'; readonly name: string; readonly args: readonly Value[] }
  /** An optional call gives nothing where the function is absent. */
  | { readonly node: 'call'; readonly callee: Value; readonly args: readonly Value[]; readonly isOptional?: boolean }
  | { readonly node: 'cast'; readonly of: Value; readonly type: Type }
  | { readonly node: 'list'; readonly items: readonly Value[] }
  | { readonly node: 'record'; readonly members: readonly (readonly [key: string, value: Value])[] };

export interface Declaration {
  readonly node: 'declare';
  readonly variable: Variable;
  readonly value: Value;
}

/** The counter takes the values from `from` to `to` - 1, or the same values in reverse. */
export interface Loop {
  readonly node: 'loop';
  readonly counter: Variable;
  readonly from: Value;
  readonly to: Value;
  readonly isBackward: boolean;
  readonly body: readonly Statement[];
}

export type Statement =
  | Declaration
  | Loop
  /** With an operator, the value is added to the target or subtracted from it. */
  | {
      readonly node: 'store';
      readonly target: Variable | Element;
      readonly value: Value;
      readonly operator?: '+' | '-';
    }
  | {
      readonly node: 'branch';
      readonly condition: Value;
      readonly body: readonly Statement[];
      readonly otherwise: readonly Statement[];
    }
  | { readonly node: 'block'; readonly body: readonly Statement[] }
  | { readonly node: 'return'; readonly value: Value }
  /** A call that is made for what it does: it prints, or it stops the program. */
  | { readonly node: 'perform'; readonly value: Value }
  | { readonly node: 'comment'; readonly text: string };

export type Node = Value | Statement;

/** A value that stands for a `Meant` of the contract. The extra member exists only for the type checker. */
export type Code<Meant> = Value & { readonly meant?: Meant };

/** A constant of a module, or a function, which then states what it `returns`. */
export interface Definition extends Declaration {
  readonly doc: string;
  readonly returns?: Type;
}

/** A type whose members are all real. */
export interface RecordType extends NamedType {
  readonly doc: string;
  readonly keys: readonly string[];
  readonly isExported?: boolean;
}

/** The variables and the types that a module uses and does not define are those of the runtime. */
export interface Module {
  readonly header: string;
  readonly types: readonly RecordType[];
  readonly definitions: readonly Definition[];
  readonly exports: readonly Variable[];
}
