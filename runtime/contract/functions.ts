/** The functions that an emitted solver gives the runtime to call. */

/** One coordinate for each axis. */
export type Position = readonly number[];

/** How often a derivative is taken along each axis: u_xyy is [1, 2], and on an interval u_xx is [2]. */
export type Orders = readonly number[];

export function totalOrder(orders: Orders): number {
  return orders.reduce((a, b) => a + b);
}

/** A formula that holds no field. It gives one value or several. */
export type DataFunction = (position: Position, t: number) => number[];

/** The operations of emitted code that runs in any number type. */
export interface Arithmetic<N> {
  from(value: number): N;
  ratio(top: bigint, bottom: bigint): N;
  pi(): N;
  toNumber(value: N): number;
  /** A value of the named function that only doubles could give. */
  inexact(name: string, value: number): N;
  sum(...terms: N[]): N;
  product(...factors: N[]): N;
  over(top: N, bottom: N): N;
  power(base: N, exponent: N): N;
  apply(name: string, ...args: N[]): N;
  series(from: number, to: number, term: (index: N) => N): N;
}

/** A `DataFunction` in any number type. */
export type GenericDataFunction = <N>(real: Arithmetic<N>, position: readonly N[], t: N) => N[];

/**
 * Every stage of every time rule solves, for the coefficients U at time t,
 *
 *   massWeight mass(U - base) + fluxWeight flux(U) + secondWeight second(U) + known = 0.
 *
 * The storage terms, the constraints and the boundary conditions have the weight of the mass.
 */
export interface StageScalars<N = number> {
  t: N;
  massWeight: N;
  fluxWeight: N;
  secondWeight: N;
}

/** What a function of the fields is evaluated at. The runtime rewrites one point for each call. */
export interface Point<N = number> extends StageScalars<N> {
  readonly position: ArrayLike<N>;
  /** The values of the function's inputs, in their order. */
  readonly inputs: ArrayLike<N>;
}

/** The present iterate, its change over the step, its mean over a cell, or the unknown of a linear solve. */
export type Role = 'value' | 'change' | 'lumped' | 'increment';

export interface Derivative {
  readonly field: number;
  readonly orders: Orders;
}

export interface Input extends Derivative {
  readonly role: Role;
}

/** A function of the fields at one point. */
export interface PointFunction {
  readonly inputs: readonly Input[];
  evaluate(point: Point, out: Float64Array): void;
}

/** One term of a linearised equation. */
export interface Output {
  readonly equation: number;
  /** The derivative of the test function that it is multiplied by. */
  readonly testOrders: Orders;
  /** The derivative of the increment that it is the coefficient of. Absent for a term of the residual. */
  readonly unknown?: Derivative;
}

/** Linearised equations at one point. `evaluate` writes one number for each output. */
export interface Pointwise extends PointFunction {
  readonly outputs: readonly Output[];
  /** The same in any number type. Present with `run.digits`. */
  readonly generic?: <N>(real: Arithmetic<N>, point: Point<N>) => N[];
}
