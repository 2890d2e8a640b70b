/**
 * A jump of a coefficient has a derivative, which `differentiate` does not see. Here each such jump becomes a field of its own,
 * a step from 0 to 1, so that the product rule keeps its point source.
 */
import { differentiate, differentiateAlong } from '../../../algebra/calculus.js';
import {
  add,
  COORDINATES,
  call,
  divide,
  type Expr,
  jet,
  multiply,
  number,
  ONE,
  subtract,
  ZERO,
} from '../../../algebra/expression.js';
import { dependsOn, hasJets, rewrite } from '../../../algebra/traverse.js';

export class StepFunctions {
  /** The name of the step of each comparison. */
  private readonly names = new Map<Expr, string>();

  /** Each step by its name, as a formula that may hold the fields. */
  get values(): Map<string, Expr> {
    return new Map([...this.names].map(([condition, name]) => [name, call('if', condition, ONE, ZERO)]));
  }

  private stepOf(condition: Expr): Expr {
    if (!this.names.has(condition)) this.names.set(condition, `#step${this.names.size}`);
    return jet(this.names.get(condition) as string);
  }

  /** Outside a derivative, a switch that holds a field is a plain function of it, and stays unless `all` are wanted. */
  named(expr: Expr, all = false): Expr {
    return rewrite(expr, (node, recurse) => {
      if (node.kind !== 'call') return undefined;
      const [first, second, third] = node.args;
      if (node.name === 'rate') return differentiate(this.named(first, true), 0, 1);
      if (node.name === 'derivative') return differentiateAlong(this.named(first, true), second);
      if (node.name === 'delta')
        return divide(differentiate(this.stepOf(call('less', ZERO, first)), 1), differentiate(first, 1));
      const varies = (): boolean => (hasJets(first) ? all : all || dependsOn(first, ...COORDINATES));
      if (node.name === 'sign' && varies())
        return subtract(multiply(number(2), this.stepOf(call('less', ZERO, first))), ONE);
      if (node.name !== 'if' || !varies()) return undefined;
      return add(recurse(third), multiply(this.stepOf(first), subtract(recurse(second), recurse(third))));
    });
  }
}
