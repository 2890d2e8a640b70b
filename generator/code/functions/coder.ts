/** The formulas of one problem as the functions of the contract. */

import type * as contract from '../../../runtime/contract/functions.js';
import { partial } from '../../algebra/calculus.js';
import { COORDINATES, type Expr, type Jet, type Orders, ordersFrom, T, ZERO } from '../../algebra/expression.js';
import { finiteSlope, limitsOn } from '../../algebra/limits.js';
import { hasJets, jetsOf, subexpressions, withAxisFirst } from '../../algebra/traverse.js';
import type { Linearised } from '../../choices/linearise/forms.js';
import type { Tested } from '../../discretise/weak-form.js';
import type { Problem } from '../../problem/problem.js';
import type { Code, Lambda, Statement, Value, Variable } from '../tree/nodes.js';
import { declare, lambda, returning, store, unpack } from '../tree/statements.js';
import { element, list, literal, member, operation, VECTOR, variable } from '../tree/values.js';
import type { Spelt } from './coded.js';
import { type Computed, withSharing } from './formulas.js';
import { genericFunction } from './generic.js';
import { STAGE, STAGE_SCALARS, STAGE_SYMBOLS, variableOf } from './variables.js';

export interface Quantity {
  readonly value: Expr;
  /** The derivative of the increment that the value is the slope by. A residual has none. */
  readonly unknown?: Jet;
}

export interface Output extends Tested<Expr>, Quantity {}

export function outputsOf(terms: readonly Tested<Linearised>[]): Output[] {
  return terms.flatMap(({ equation, weightOrder, value: { residual, matrix } }) => [
    ...(residual === ZERO ? [] : [{ equation, weightOrder, value: residual }]),
    ...jetsOf(matrix)
      .filter(({ role }) => role === 'increment')
      .map((unknown) => ({ equation, weightOrder, unknown, value: finiteSlope(partial(matrix, unknown)) })),
  ]);
}

/** The slope of |w| w is 0/0 where w vanishes, and any finite value does for Newton's method there. */
export function guarded({ unknown, value }: Quantity, code: Value): Value {
  const divides = (node: Expr): boolean =>
    node.kind === 'power' && hasJets(node.base) && node.exponent.kind === 'number' && node.exponent.value.sign < 0;
  return unknown && subexpressions(value).some(divides) ? operation('zeroIfNaN', code) : code;
}

const POINT = variable<contract.Point>('point', 'contract');
const POSITION = variable('position', VECTOR);
const OUT = variable('out', VECTOR);

type Readings = readonly (readonly [leaf: Expr, source: Value])[];

const entriesOf = (source: Value, leaves: readonly Expr[]): Readings =>
  leaves.map((leaf, k) => [leaf, element(source, k)]);
const declared = (readings: Readings): Statement[] =>
  readings.map(([leaf, source]) => declare(variableOf(leaf), source));

/** Where a `Point` holds each leaf of a function with these inputs. */
function pointReadings(inputs: readonly Jet[]): Readings {
  return [
    ...Object.entries(STAGE_SYMBOLS).map(
      ([name, leaf]) => [leaf, member(POINT, name as keyof contract.Point)] as const,
    ),
    ...entriesOf(member(POINT, 'position'), COORDINATES),
    ...entriesOf(member(POINT, 'inputs'), inputs),
  ];
}

export class Coder {
  readonly problem: Problem;
  /** Gives each removable singularity its limit. */
  readonly withLimits: (expr: Expr) => Expr;

  private readonly definitions: ReadonlyMap<Expr, string>;

  constructor(problem: Problem) {
    this.problem = problem;
    const limits = problem.axes.map(({ interval }) => limitsOn(interval));
    this.withLimits = (expr) =>
      limits.reduce((value, along, axis) => withAxisFirst(along(withAxisFirst(value, axis)), axis), expr);
    this.definitions = new Map([...problem.definitions].map(([name, value]) => [value, name]));
  }

  fieldIndex({ field }: Jet): number {
    return this.problem.fields.findIndex(({ name }) => name === field);
  }

  /** The contract has an order for each axis that the problem has. */
  orders(given: Orders | number): contract.Orders {
    return ordersFrom(given).slice(0, this.problem.axes.length);
  }

  derivative(node: Jet): contract.Derivative {
    return { field: this.fieldIndex(node), orders: this.orders(node.orders) };
  }

  /** Each removable singularity takes its limit, and the user's definitions keep their names. */
  compute(quantities: readonly Quantity[]): Computed {
    const exprs = quantities.map(({ value }) => this.withLimits(value));
    const { statements, values } = withSharing(exprs, this.definitions);
    return { statements, values: values.map((value, k) => guarded(quantities[k], value)) };
  }

  private written(parameter: Variable, reads: readonly Statement[], quantities: readonly Quantity[]): Lambda {
    const { statements, values } = this.compute(quantities);
    return lambda(
      [parameter, OUT],
      [...reads, ...statements, ...values.map((value, k) => store(element(OUT, k), value))],
    );
  }

  /** (stage, out) => ..., which writes expressions in the scalars of a stage. */
  stageFunction(exprs: readonly Expr[]): Code<(stage: contract.StageScalars, out: Float64Array) => void> {
    const quantities = exprs.map((value) => ({ value }));
    return this.written(STAGE, unpack(STAGE, STAGE_SCALARS), quantities);
  }

  pointFunction(quantities: readonly Quantity[]): Spelt<contract.PointFunction> {
    const inputs = jetsOf(...quantities.map(({ value }) => value));
    return {
      inputs: inputs.map((node): contract.Input => ({ role: node.role as contract.Role, ...this.derivative(node) })),
      evaluate: this.written(POINT, declared(pointReadings(inputs)), quantities),
    };
  }

  /** `isGeneric` adds the same function for any number type. */
  pointwise(outputs: readonly Output[], isGeneric = false): Spelt<contract.Pointwise> {
    const exprs = outputs.map(({ value }) => value);
    return {
      outputs: outputs.map(
        ({ equation, weightOrder, unknown }): contract.Output => ({
          equation,
          testOrders: this.orders(weightOrder),
          unknown: unknown && this.derivative(unknown),
        }),
      ),
      ...this.pointFunction(outputs),
      generic: isGeneric
        ? genericFunction([POINT], pointReadings(jetsOf(...exprs)), exprs.map(this.withLimits))
        : undefined,
    };
  }

  /** A boundary condition, whose first output is its residual. */
  condition(value: Linearised): Spelt<contract.Pointwise> {
    return this.pointwise(outputsOf([{ equation: 0, weightOrder: 0, value }]));
  }

  /** What has no formula is NaN. The first argument lists the coordinates, unless other `leaves` are given. */
  dataFunction(
    exprs: readonly (Expr | undefined)[],
    leaves: readonly Expr[] = COORDINATES,
  ): Code<contract.DataFunction> {
    const known = exprs.filter((expr) => expr !== undefined);
    const { statements, values } = this.compute(known.map((value) => ({ value })));
    const results = exprs.map((expr) => (expr ? values[known.indexOf(expr)] : literal(Number.NaN)));
    const reads = declared(entriesOf(POSITION, leaves));
    return lambda([POSITION, variableOf(T)], [...reads, ...statements, returning(list(results))]);
  }

  /** t => the value of an expression, which `shape` may put in a list. */
  timeFunction(value: Expr, shape = (result: Value): Value => result): Lambda {
    const { statements, values } = this.compute([{ value }]);
    return lambda([variableOf(T)], [...statements, returning(shape(values[0]))]);
  }

  /** (real, position, last) => [values], for any number type. The last argument is t, unless another symbol is given. */
  genericFunction(exprs: readonly Expr[], last: Expr = T): Lambda {
    const readings: Readings = [...entriesOf(POSITION, COORDINATES), [last, variableOf(last)]];
    return genericFunction([POSITION, variableOf(last)], readings, exprs.map(this.withLimits));
  }
}
