/** A scheme linearised about a constant state, and the Fourier symbols of its rows. */
import { partial } from '../algebra/calculus.js';
import { commonFactors } from '../algebra/closed-form.js';
import { collect, sumOfTerms } from '../algebra/collect.js';
import {
  add,
  call,
  type Expr,
  HALF,
  I,
  jet,
  multiply,
  number,
  ONE,
  ownSymbol,
  sum,
  T,
  X,
  ZERO,
} from '../algebra/expression.js';
import { vanishes } from '../algebra/polynomial.js';
import { changeRole, dependsOn, jetsOf, mapJets, substitute } from '../algebra/traverse.js';
import { type RowNotation, Rows } from '../derive/rows.js';
import type { Discretisation } from '../discretise/discretisation.js';
import type { TimeBalance } from '../time/second-derivative.js';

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
  const varying = withHeld ? changeRole(changeRole(expr, 'frozen', 'value'), 'lumped', 'value') : expr;
  const atState = (slope: Expr): Expr => mapJets(slope, ({ field, dx }) => (dx === 0 ? state.get(field) : ZERO));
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

const PLAIN: RowNotation = { known: () => ONE, lumped: () => ONE, entry: (_, __, ___, value) => value };

export class FourierRows {
  readonly discretisation: Discretisation;
  readonly state: State;

  private readonly rows: Rows;

  /** Why the scheme has no Fourier symbol, if it has none. */
  static obstacle(discretisation: Discretisation): string | undefined {
    if (discretisation.mesh.kind !== 'uniform') return 'The mesh is not uniform, so the scheme has no Fourier symbol.';
    return Rows.exist(discretisation)
      ? undefined
      : 'Least-squares rows depend on the step, and their Fourier symbol is not derived.';
  }

  constructor(discretisation: Discretisation, state: State) {
    [this.discretisation, this.state] = [discretisation, state];
    this.rows = new Rows(discretisation, PLAIN);
  }

  /** Coefficients are frozen at the middle of the domain and the start of the run. */
  terms(part: (balance: TimeBalance) => Expr, withHeld = true): LinearTerm[] {
    const { weak, problem, run } = this.discretisation;
    const frozen = [
      [X, multiply(HALF, add(...problem.domain))],
      [T, run.start],
    ] as const;
    return weak.cell.flatMap(({ equation, weightOrder, value }) => {
      const linear = substitute(tangent(part(value), this.state, withHeld), frozen);
      return jetsOf(linear)
        .filter(({ role }) => role === 'value')
        .map((node) => ({
          equation,
          weightOrder,
          field: problem.fields.findIndex(({ name }) => name === node.field),
          order: node.dx,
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

  /** The matrix that a sum of terms is on the mode exp(i theta m), over the functions of a cell and the fields. */
  matrix(terms: readonly LinearTerm[]): Expr[][] {
    const { basis, problem } = this.discretisation;
    const fields = problem.fields.length;
    const wave = (entry: Expr, distance: Expr): Expr[] => {
      const sign = distance.kind === 'number' && distance.value.sign < 0 ? number(-1) : ONE;
      const angle = multiply(sign, distance, PHASE);
      return [multiply(entry, call('cos', angle)), multiply(sign, entry, call('sin', angle))];
    };
    const symbolOf = ({ weightOrder, order }: LinearTerm, row: number, column: number): Expr => {
      const waves = this.entries(weightOrder, order, row, column).map(([entry, distance]) => wave(entry, distance));
      const [even, odd] = [0, 1].map((k) => simplifiedWaves(sum(waves.map((parts) => parts[k]))));
      return add(even, multiply(I, odd));
    };
    const indices = Array.from({ length: basis.stride * fields }, (_, k) => k);
    return indices.map((i) =>
      indices.map((j) => {
        const own = terms.filter(({ equation, field }) => equation === i % fields && field === j % fields);
        return sum(
          own.map((term) => multiply(term.coefficient, symbolOf(term, Math.floor(i / fields), Math.floor(j / fields)))),
        );
      }),
    );
  }
}

/** Collects the multipliers of each cosine and sine, so that those of a symmetric row cancel or double exactly. */
function simplifiedWaves(expr: Expr): Expr {
  const terms = collect(expr, (node) => dependsOn(node, PHASE)).filter(({ coefficient }) => !vanishes(coefficient));
  return multiply(...commonFactors(sumOfTerms(terms)));
}
