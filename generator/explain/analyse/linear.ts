/** A scheme linearised about a constant state, and the Fourier symbols of its rows. */

import { partial } from '../../algebra/calculus.js';
import { closedForm, commonFactors } from '../../algebra/closed-form.js';
import {
  add,
  call,
  divide,
  type Expr,
  H,
  HALF,
  hasMinus,
  I,
  jet,
  MINUS_ONE,
  multiply,
  number,
  ONE,
  type Orders,
  ownSymbol,
  power,
  sum,
  T,
  totalOrder,
  ZERO,
} from '../../algebra/expression.js';
import { cached, range } from '../../algebra/lists.js';
import { toPolynomial, vanishes } from '../../algebra/polynomial.js';
import { toText } from '../../algebra/print.js';
import { changeRole, jetsOf, mapJets, substitute, unfrozen } from '../../algebra/traverse.js';
import { isDense } from '../../choices/bases/basis.js';
import { declaredShape } from '../../choices/bases/radial-stencil.js';
import { alongAxis, cellTermsOf, widthSymbolsOf } from '../../discretise/axis-scheme.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { indicesOf } from '../../discretise/elements/integrals.js';
import { type Balance, inElapsedTime } from '../../problem/parts.js';
import { type RowNotation, Rows } from '../derive/rows.js';
import { clearedEntries, hasExactSymbol, obstacleToRelations } from './relation-rows.js';

/** The phase of a Fourier mode over one cell, along each axis. */
export const PHASES: readonly Expr[] = ['theta', 'phi', 'psi'].map(ownSymbol);

/** The constant value of each unknown. */
export type State = ReadonlyMap<string, Expr>;

/** Each field's own name stands for its constant value; time derivatives are at rest. */
export function symbolicState({ problem }: Discretisation): State {
  return new Map(problem.fields.map(({ name, rate }) => [name, rate === 0 ? jet(name, 0, 0, 'frozen') : ZERO]));
}

/** The linear part of an expression about the state. Jets that are held count as known if `withHeld` is false. */
export function tangent(expr: Expr, state: State, withHeld = true): Expr {
  const varying = withHeld ? changeRole(unfrozen(expr), 'lumped', 'value') : expr;
  const atState = (slope: Expr): Expr =>
    mapJets(slope, (node) => (totalOrder(node) === 0 ? state.get(node.field) : ZERO));
  return sum(
    jetsOf(varying)
      .filter(({ role }) => role === 'value')
      .map((node) => multiply(atState(partial(varying, node)), node)),
  );
}

/** A term of a linear equation: coefficient * a derivative of a field, against a derivative of the weight. */
export interface LinearTerm {
  readonly equation: number;
  readonly field: number;
  /** These have an order for each axis of the problem. */
  readonly orders: Orders;
  readonly weightOrders: Orders;
  readonly coefficient: Expr;
}

type Scaled = [multiplier: Expr, part: Expr];

/** With the multipliers of each part added up, and without those that then vanish. */
function gathered(terms: readonly Scaled[]): Scaled[] {
  const totals = new Map<Expr, Expr>();
  for (const [multiplier, part] of terms) totals.set(part, add(totals.get(part) ?? ZERO, multiplier));
  return [...totals].flatMap(([part, multiplier]): Scaled[] => (vanishes(multiplier) ? [] : [[multiplier, part]]));
}

const PLAIN: RowNotation = { known: () => ONE, lumped: () => ONE, entry: (_, __, ___, value) => value };

/** Why the scheme has no Fourier symbol, if it has none. */
export function obstacleToSymbol(discretisation: Discretisation): string | undefined {
  const { basis, problem } = discretisation;
  if (discretisation.border)
    return 'Scalars, point values and integrals couple the Fourier modes, so the stability of this scheme is not analysed. To see that of its local terms, leave those out.';
  if (problem.past)
    return 'A step with a delay or an integral over past time depends on many earlier ones, so its stability is not analysed. converge tests it.';
  if (problem.orders) return 'A Caputo step depends on all earlier ones, so it has no amplification factor.';
  if (basis.radial?.use === 'rational')
    return 'A rational basis is not linear in the field, so it has neither a Fourier symbol nor a spectrum.';
  if (basis.radial && isDense(basis))
    return 'The rows of a global basis are not shifts of one another, so it has no Fourier symbol.';
  if (basis.radial && !declaredShape(basis.radial.kernel))
    return 'Give the shape as a number for the Fourier symbol of its stencil.';
  if (basis.radial && problem.axes.length > 1)
    return 'The Fourier symbol of a radial stencil is derived on an interval only.';
  if (discretisation.meshes.some(({ kind }) => kind !== 'uniform'))
    return 'The mesh is not uniform, so the scheme has no Fourier symbol.';
  if (basis.differentiation) return obstacleToRelations(discretisation);
  return Rows.exist(alongAxis(discretisation, 0))
    ? undefined
    : 'Least-squares rows depend on the step, and their Fourier symbol is not derived.';
}

export class FourierRows {
  readonly discretisation: Discretisation;
  readonly state: State;
  /** For each axis, the symbol for the width of a cell. */
  readonly widths: readonly Expr[];
  /** The functions that each cell adds, each by its number along every axis. */
  readonly functions: readonly (readonly number[])[];

  /** The rows of a tensor product are products of those along its axes, and so are their symbols. */
  private readonly rows: readonly Rows[];
  private readonly symbols = new Map<string, Expr>();
  /** If given, the sums of cosines and sines get names, which are defined here. */
  private readonly abbreviations?: Map<Expr, Expr>;

  constructor(discretisation: Discretisation, state: State, abbreviations?: Map<Expr, Expr>) {
    this.abbreviations = abbreviations;
    [this.discretisation, this.state] = [discretisation, state];
    this.widths = widthSymbolsOf(discretisation);
    this.functions = indicesOf(this.widths.map(() => discretisation.basis.stride));
    this.rows = this.widths.map((_, axis) => new Rows(alongAxis(discretisation, axis), PLAIN));
  }

  /** Coefficients are frozen at the middle of the domain and the start of the run. */
  terms(part: (balance: Balance) => Expr, withHeld = true): LinearTerm[] {
    const { problem, run } = this.discretisation;
    const middle = problem.axes.map(({ variable, interval }) => [variable, multiply(HALF, add(...interval))] as const);
    const frozen = new Map(middle).set(T, run.start);
    return cellTermsOf(this.discretisation).flatMap(({ equation, testOrders, value }) => {
      const linear = substitute(tangent(part(inElapsedTime(value, problem)), this.state, withHeld), frozen);
      return jetsOf(linear)
        .filter(({ role }) => role === 'value')
        .map((node) => ({
          equation,
          weightOrders: testOrders.slice(0, middle.length),
          field: problem.fields.findIndex(({ name }) => name === node.field),
          orders: node.orders.slice(0, middle.length),
          coefficient: partial(linear, node),
        }));
    });
  }

  /** Each entry of a row along one axis, in h, with its distance, in cells, from the middle of the row. `column` picks one function of a cell. */
  entries(axis: number, weightOrder: number, order: number, row = 0, column = 0): [entry: Expr, distance: Expr][] {
    const { stride, differentiation } = this.discretisation.basis;
    if (differentiation) return clearedEntries(this.discretisation, axis, order);
    const entries = this.rows[axis].of(ONE, ONE, order, weightOrder, row) as Expr[];
    const cells = Math.ceil(entries.length / stride);
    return entries.flatMap((entry, place): [Expr, Expr][] =>
      place % stride === column ? [[entry, number(2 * Math.floor(place / stride) + 1 - cells, 2)]] : [],
    );
  }

  /** What a row along one axis is on the mode exp(i theta m): a sum of cosines, plus i times a sum of sines. */
  private symbolOf(axis: number, weightOrder: number, order: number, row: number, column: number): Expr {
    if (hasExactSymbol(this.discretisation)) return power(divide(multiply(I, PHASES[axis]), this.widths[axis]), order);
    const entries = this.entries(axis, weightOrder, order, row, column);
    const part = (wave: 'cos' | 'sin'): Expr => {
      const waves = entries.map(([entry, distance]): Scaled => {
        const sign = hasMinus(distance) ? MINUS_ONE : ONE;
        return [wave === 'sin' ? multiply(sign, entry) : entry, call(wave, multiply(sign, distance, PHASES[axis]))];
      });
      const terms = gathered(waves).map(([multiplier, own]) => multiply(own, closedForm(toPolynomial(multiplier))));
      const inH = multiply(...commonFactors(sum(terms)));
      const value = this.widths[axis] === H ? inH : substitute(inH, [[H, this.widths[axis]]]);
      if (!this.abbreviations || value === ZERO) return value;
      const along = this.rows.length > 1 ? toText(this.discretisation.problem.axes[axis].variable) : '';
      const place = this.discretisation.basis.stride > 1 ? `_${row}${column}` : '';
      const name = ownSymbol(`${wave[0].toUpperCase()}${weightOrder}${order}${along}${place}`);
      this.abbreviations.set(name, value);
      return name;
    };
    const key = String([axis, weightOrder, order, row, column]);
    return cached(this.symbols, key, () => add(part('cos'), multiply(I, part('sin'))));
  }

  /** The matrix that a sum of terms is on that mode, over the functions of a cell and the fields. */
  matrix(terms: readonly LinearTerm[], fields = this.discretisation.problem.fields.length): Expr[][] {
    const indices = range(this.functions.length * fields);
    const entry = (i: number, j: number): Expr => {
      const own = terms.filter(({ equation, field }) => equation === i % fields && field === j % fields);
      const [row, column] = [i, j].map((index) => this.functions[Math.floor(index / fields)]);
      const factors = ({ weightOrders, orders }: LinearTerm): Expr[] =>
        orders.map((order, axis) => this.symbolOf(axis, weightOrders[axis], order, row[axis], column[axis]));
      const parts = own.map((term): Scaled => [term.coefficient, multiply(...factors(term))]);
      return sum(gathered(parts).map((part) => multiply(...part)));
    };
    return indices.map((i) => indices.map((j) => entry(i, j)));
  }
}
