/** Which parameters a stage has looked at. A solver serves for other values of its parameters only as far as this allows. */

import type { Values } from '../algebra/evaluate.js';
import type { Expr } from '../algebra/expression.js';
import { dependsOn } from '../algebra/traverse.js';
import { Scope } from './scope.js';

export interface Shaping {
  /** The parameters whose values were put into the scheme, with those values. A run cannot change them. */
  readonly fixed: Values;
  /** The expressions that were evaluated at the declared parameters. Other values might have led to other choices. */
  readonly consulted: ReadonlySet<Expr>;
  /** The signs of the constants among them. */
  readonly signs: readonly number[];
}

/** The scope that one stage works with. It ends with that stage, which hands on what `close` returns. */
export class ShapingScope extends Scope {
  private readonly fixed: Map<Expr, Expr>;
  private readonly consulted: Set<Expr>;
  private readonly signs: number[];
  private isClosed = false;

  constructor(scope: Scope, earlier?: Shaping) {
    super(scope.names, scope);
    [this.fixed, this.consulted] = [new Map(earlier?.fixed), new Set(earlier?.consulted)];
    this.signs = [...(earlier?.signs ?? [])];
  }

  private requireOpen(): void {
    if (this.isClosed) throw new Error('A parameter was looked at after its stage had ended.');
  }

  override valuesFor(expr: Expr): Values {
    this.requireOpen();
    this.consulted.add(expr);
    return super.valuesFor(expr);
  }

  override numeric(constant: Expr): number {
    const value = super.numeric(constant);
    if (dependsOn(constant, ...this.parameters.keys())) this.signs.push(Math.sign(value));
    return value;
  }

  override fix(expr: Expr): Expr {
    this.requireOpen();
    for (const [parameter, value] of this.parameters)
      if (dependsOn(expr, parameter)) this.fixed.set(parameter, this.fix(value));
    return super.fix(expr);
  }

  close(): Shaping {
    this.isClosed = true;
    return { fixed: this.fixed, consulted: this.consulted, signs: this.signs };
  }
}
