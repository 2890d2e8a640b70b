import { type Expr, ZERO } from '../../algebra/expression.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { FitRow } from '../../discretise/fit.js';
import { mapWeakForm } from '../../discretise/weak-form.js';
import { bySide } from '../../problem/axes.js';
import { mapBalance } from '../../problem/parts.js';
import { type State, tangent } from './linear.js';

/** The same scheme for a small disturbance of the state, with no data: its step is a matrix. */
export function linearisedScheme(discretisation: Discretisation, state: State): Discretisation {
  const { weak, problem, closure, fit, tensor } = discretisation;
  const linear = (part: Expr): Expr => tangent(part, state);
  const none = problem.fields.map(() => undefined);
  const atRest = (rows: readonly FitRow[]): FitRow[] => rows.map((row) => ({ ...row, value: ZERO }));
  return {
    ...discretisation,
    problem: {
      ...problem,
      equations: problem.equations.map((balance) => mapBalance(balance, linear)),
      initial: none,
      impulses: none.map(() => []),
      exact: none,
      table: undefined,
      invariants: [],
      measures: [],
    },
    time: { ...discretisation.time, conserved: [], richardson: false },
    closure: { ...closure, check: false },
    fit: fit.kind === 'project' ? fit : { ...fit, ends: fit.ends.map((rows) => bySide((side) => atRest(rows[side]))) },
    weak: mapWeakForm(weak, linear),
    tensor: tensor && {
      ...tensor,
      pieces: tensor.pieces.map((piece) => ({
        ...piece,
        terms: piece.terms.map((term) => ({ ...term, value: mapBalance(term.value, linear) })),
      })),
    },
  };
}
