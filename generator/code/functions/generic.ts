/** Expressions as code that runs in any number type. Each operation is a call of a method of `real`. */

import type { Arithmetic } from '../../../runtime/contract/functions.js';
import {
  type Call,
  COORDINATES,
  type Expr,
  HALF,
  integerOf,
  isDivisor,
  multiply,
  number,
  ONE,
  PI,
} from '../../algebra/expression.js';
import { ELEMENTARY } from '../../algebra/functions.js';
import { cached, separated } from '../../algebra/lists.js';
import { isTabulated } from '../../algebra/tables.js';
import { childrenOf, dependsOn, hasJets, withoutReciprocals } from '../../algebra/traverse.js';
import type { Lambda, Statement, Value, Variable } from '../tree/nodes.js';
import { declare, lambda, returning } from '../tree/statements.js';
import { call, list, literal, member, operation, variable } from '../tree/values.js';
import { applied, inverted, lowered } from './formulas.js';
import { variableOf } from './variables.js';

const REAL = variable<Arithmetic<unknown>>('real', 'contract');
const HIGHEST_MULTIPLIED_POWER = 4;

const real = (name: keyof Arithmetic<unknown>, ...args: Value[]): Value => call<unknown>(member(REAL, name), ...args);

/** Straight-line code with one operation to a statement. A branch or a sum is a block of its own, run only if it is needed. */
class Block {
  readonly statements: Statement[] = [];

  private readonly known: Map<Expr, Value>;

  constructor(known: Iterable<readonly [Expr, Value]>) {
    this.known = new Map(known);
  }

  held(expr: Expr): Value {
    return cached(this.known, expr, () => {
      const value = this.operation(expr);
      const result = variable(`s${this.known.size}`, 'contract');
      this.statements.push(declare(result, value));
      return result;
    });
  }

  private closure(result: Expr, ...indices: Expr[]): Lambda {
    const inner = new Block([...this.known, ...indices.map((index) => [index, variableOf(index)] as const)]);
    const value = inner.held(result);
    return lambda(indices.map(variableOf), [...inner.statements, returning(value)]);
  }

  private inDoubles(exprs: readonly Expr[]): Value[] {
    return exprs.map((expr) => real('toNumber', this.held(expr)));
  }

  private condition(expr: Call): Value {
    const joins = expr.name === 'and' || expr.name === 'or';
    return applied(expr, joins ? expr.args.map((arg) => this.condition(arg as Call)) : this.inDoubles(expr.args));
  }

  private called(expr: Call): Value {
    const { name, args } = expr;
    if (name === 'if')
      return operation('if', this.condition(args[0] as Call), ...args.slice(1).map((arm) => call(this.closure(arm))));
    if (name === 'sum') return real('series', ...this.inDoubles(args.slice(2)), this.closure(args[0], args[1]));
    if (isTabulated(expr)) {
      const values = [...args.slice(0, -1).map((arg) => lowered(arg)), ...this.inDoubles(args.slice(-1))];
      return real('from', applied(expr, values));
    }
    if (name !== 'table' && name !== 'orderShare' && !ELEMENTARY.get(name)?.isDoubleOnly)
      return real('apply', literal(name), ...args.map((arg) => this.held(arg)));
    // A factor that is the same at all centres may be rounded, since only round-off that varies among them is magnified.
    const value = applied(expr, this.inDoubles(args));
    const varies = name !== 'table' && (hasJets(expr) || dependsOn(expr, ...COORDINATES));
    return varies ? real('inexact', literal(name), value) : real('from', value);
  }

  private operation(expr: Expr): Value {
    const of = (name: keyof Arithmetic<unknown>, operands: readonly Expr[]): Value =>
      real(name, ...operands.map((operand) => this.held(operand)));
    if (expr.kind === 'number') return real('ratio', literal(expr.value.numerator), literal(expr.value.denominator));
    if (expr.kind === 'call') return this.called(expr);
    if (expr.kind === 'sum') return of('sum', expr.terms);
    if (childrenOf(expr).length === 0) return expr === PI ? real('pi') : real('from', variableOf(expr));
    // A quotient is one operation, since the reciprocal of a large divisor may be below the last place.
    const factors =
      expr.kind === 'product' ? [number(expr.coefficient), ...expr.factors].filter((factor) => factor !== ONE) : [expr];
    const [bottom, top] = separated(factors, isDivisor);
    if (bottom.length > 0) return of('over', [multiply(...top), multiply(...bottom.map(inverted))]);
    if (expr.kind !== 'power') return of('product', factors);
    if (expr.exponent === HALF) return real('apply', literal('sqrt'), this.held(expr.base));
    const count = integerOf(expr.exponent) ?? 0;
    const isMultiplied = count > 1 && count <= HIGHEST_MULTIPLIED_POWER;
    return isMultiplied ? of('product', Array(count).fill(expr.base)) : of('power', [expr.base, expr.exponent]);
  }
}

/** (real, ...parameters) => [values], where `inputs` says how each leaf is read from the parameters. */
export function genericFunction(
  parameters: readonly Variable[],
  inputs: Iterable<readonly [Expr, Value]>,
  exprs: readonly Expr[],
): Lambda {
  const block = new Block(inputs);
  const values = exprs.map((expr) => block.held(withoutReciprocals(expr)));
  return lambda([REAL, ...parameters], [...block.statements, returning(list(values))]);
}
