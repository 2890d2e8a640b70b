/** The interior rows of one cell as straight-line code, before it is decided what becomes of them. */
import type { Expr, Jet } from '../algebra/expression.js';
import type { Window } from '../discretise/elements/stencils.js';
import type { Field } from '../problem/problem.js';
import type { Coder } from './code.js';
import { fieldIndex } from './pointwise.js';

export interface RowCode {
  /** Statements that the entries and the residual need. */
  readonly lines: readonly string[];
  /** The summands of each entry of the matrix, over the window with its fields interleaved. */
  readonly entries: readonly (readonly string[])[];
  readonly residual: readonly string[];
}

/** The rows of one weight or point, one for each equation, and the statements that they share. */
export interface RowGroup {
  readonly lines: readonly string[];
  readonly rows: readonly RowCode[];
}

export class RowProgram {
  readonly coder: Coder;
  readonly fields: readonly Field[];
  readonly window: Window;
  readonly groups: RowGroup[] = [];
  /** Statements that fetch the tables of a run. */
  readonly tables = new Set<string>();
  /** Expressions in the parameters and the weights of a stage, by their names. */
  readonly factors = new Map<Expr, string>();
  /** The stencil constants: the code of each, and its name. */
  readonly constants = new Map<string, string>();
  /** The coefficients that the rows read: the name of each, its vector, and its place in the window. */
  readonly loads = new Map<string, readonly [vector: 'values' | 'changes', place: number]>();

  constructor(coder: Coder, fields: readonly Field[], window: Window) {
    [this.coder, this.fields, this.window] = [coder, fields, window];
  }

  get width(): number {
    return this.window.width * this.fields.length;
  }

  column(node: Jet, place: number): number {
    return place * this.fields.length + fieldIndex(this.fields, node);
  }

  coefficient(node: Jet, place: number): string {
    const isChange = node.role === 'change';
    const name = this.coder.names.of(
      `window ${node.role} ${place} ${node.field}`,
      `${isChange ? 'd' : ''}${node.field}${place}`,
    );
    this.loads.set(name, [isChange ? 'changes' : 'values', this.column(node, place)]);
    return name;
  }

  factor(expr: Expr): string {
    if (!this.factors.has(expr)) this.factors.set(expr, this.coder.names.of('factor', `k${this.factors.size}`));
    return this.factors.get(expr) as string;
  }

  constant(code: string): string {
    if (!this.constants.has(code)) this.constants.set(code, this.coder.names.of('constant', `c${this.constants.size}`));
    return this.constants.get(code) as string;
  }
}
