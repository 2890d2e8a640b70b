/** A scheme linearised about a constant state, and the Fourier symbols of its rows. */

import { partial } from '../../algebra/calculus.js';
import { closedForm, commonFactors } from '../../algebra/closed-form.js';
import {
  add,
  call,
  type Expr,
  HALF,
  hasMinus,
  I,
  jet,
  MINUS_ONE,
  multiply,
  number,
  ONE,
  ownSymbol,
  sum,
  T,
  X,
  xOrder,
  ZERO,
} from '../../algebra/expression.js';
import { cached, range } from '../../algebra/lists.js';
import { toPolynomial, vanishes } from '../../algebra/polynomial.js';
import { changeRole, jetsOf, mapJets, substitute, unfrozen } from '../../algebra/traverse.js';
import { isDense } from '../../choices/bases/basis.js';
import { declaredShape } from '../../choices/bases/radial-stencil.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { intervalOf } from '../../problem/axes.js';
import { type Balance, inElapsedTime } from '../../problem/parts.js';
import { type RowNotation, Rows } from '../derive/rows.js';

/** The phase of a Fourier mode over one cell. */
export const PHASE = ownSymbol('theta');

/** The constant value of each unknown. */
export type State = ReadonlyMap<string, Expr>;

/** Each field's own name stands for its constant value; time derivatives are at rest. */
export function symbolicState({ problem }: Discretisation): State {
  return new Map(problem.fields.map(({ name, rate }) => [name, rate === 0 ? jet(name, 0, 0, 'frozen') : ZERO]));
}

/** The linear part of an expression about the state. Jets that are held count as known if `withHeld` is false. */
export function tangent(expr: Expr, state: State, withHeld = true): Expr {
  const varying = withHeld ? changeRole(unfrozen(expr), 'lumped', 'value') : expr;
  const atState = (slope: Expr): Expr => mapJets(slope, (node) => (xOrder(node) === 0 ? state.get(node.field) : ZERO));
  return sum(
    jetsOf(varying)
      .filter(({ role }) => role === 'value')
      .map((node) => multiply(atState(partial(varying, node)), node)),
  );
}

/** A term of a linear equation: coefficient * derivative `order` of a field, against a derivative of the weight. */
export interface LinearTerm {
  readonly equation: number;
  readonly field: number;
  readonly order: number;
  readonly weightOrder: number;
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
  if (problem.orders) return 'A Caputo step depends on all earlier ones, so it has no amplification factor.';
  if (basis.radial?.use === 'rational')
    return 'A rational basis is not linear in the field, so it has neither a Fourier symbol nor a spectrum.';
  if (isDense(basis)) return 'The rows of a global basis are not shifts of one another, so it has no Fourier symbol.';
  if (basis.radial && !declaredShape(basis.radial.kernel))
    return 'Give the shape as a number for the Fourier symbol of its stencil.';
  if (discretisation.mesh.kind !== 'uniform') return 'The mesh is not uniform, so the scheme has no Fourier symbol.';
  return Rows.exist(discretisation)
    ? undefined
    : 'Least-squares rows depend on the step, and their Fourier symbol is not derived.';
}

export class FourierRows {
  readonly discretisation: Discretisation;
  readonly state: State;

  private readonly rows: Rows;
  private readonly symbols = new Map<string, Expr>();
  /** If given, the sums of cosines and sines get names, which are defined here. */
  private readonly abbreviations?: Map<Expr, Expr>;

  constructor(discretisation: Discretisation, state: State, abbreviations?: Map<Expr, Expr>) {
    this.abbreviations = abbreviations;
    [this.discretisation, this.state] = [discretisation, state];
    this.rows = new Rows(discretisation, PLAIN);
  }

  /** Coefficients are frozen at the middle of the domain and the start of the run. */
  terms(part: (balance: Balance) => Expr, withHeld = true): LinearTerm[] {
    const { weak, problem, run } = this.discretisation;
    const frozen = new Map([[X, multiply(HALF, add(...intervalOf(problem)))]]).set(T, run.start);
    return weak.cell.flatMap(({ equation, weightOrder, value }) => {
      const linear = substitute(tangent(part(inElapsedTime(value, problem)), this.state, withHeld), frozen);
      return jetsOf(linear)
        .filter(({ role }) => role === 'value')
        .map((node) => ({
          equation,
          weightOrder,
          field: problem.fields.findIndex(({ name }) => name === node.field),
          order: xOrder(node),
          coefficient: partial(linear, node),
        }));
    });
  }

  /** Each entry of a row with its distance, in cells, from the middle of the row. `column` picks one function of a cell. */
  entries(weightOrder: number, order: number, row = 0, column = 0): [entry: Expr, distance: Expr][] {
    const { stride } = this.discretisation.basis;
    const entries = this.rows.of(ONE, ONE, order, weightOrder, row) as Expr[];
    const cells = Math.ceil(entries.length / stride);
    return entries.flatMap((entry, place): [Expr, Expr][] =>
      place % stride === column ? [[entry, number(2 * Math.floor(place / stride) + 1 - cells, 2)]] : [],
    );
  }

  /** What a row is on the mode exp(i theta m): a sum of cosines, plus i times a sum of sines. */
  private symbolOf(weightOrder: number, order: number, row: number, column: number): Expr {
    const entries = this.entries(weightOrder, order, row, column);
    const part = (wave: 'cos' | 'sin'): Expr => {
      const waves = entries.map(([entry, distance]): Scaled => {
        const sign = hasMinus(distance) ? MINUS_ONE : ONE;
        return [wave === 'sin' ? multiply(sign, entry) : entry, call(wave, multiply(sign, distance, PHASE))];
      });
      const terms = gathered(waves).map(([multiplier, own]) => multiply(own, closedForm(toPolynomial(multiplier))));
      const value = multiply(...commonFactors(sum(terms)));
      if (!this.abbreviations || value === ZERO) return value;
      const place = this.discretisation.basis.stride > 1 ? `_${row}${column}` : '';
      const name = ownSymbol(`${wave[0].toUpperCase()}${weightOrder}${order}${place}`);
      this.abbreviations.set(name, value);
      return name;
    };
    const key = String([weightOrder, order, row, column]);
    return cached(this.symbols, key, () => add(part('cos'), multiply(I, part('sin'))));
  }

  /** The matrix that a sum of terms is on that mode, over the functions of a cell and the fields. */
  matrix(terms: readonly LinearTerm[], fields = this.discretisation.problem.fields.length): Expr[][] {
    const indices = range(this.discretisation.basis.stride * fields);
    const entry = (i: number, j: number): Expr => {
      const own = terms.filter(({ equation, field }) => equation === i % fields && field === j % fields);
      const [row, column] = [Math.floor(i / fields), Math.floor(j / fields)];
      const parts = own.map(
        (term): Scaled => [term.coefficient, this.symbolOf(term.weightOrder, term.order, row, column)],
      );
      return sum(gathered(parts).map((part) => multiply(...part)));
    };
    return indices.map((i) => indices.map((j) => entry(i, j)));
  }
}
