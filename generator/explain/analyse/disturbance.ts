import { ZERO } from '../../algebra/expression.js';
import type { End } from '../../discretise/closure/closure.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { FitRow } from '../../discretise/fit.js';
import type { WeakForm } from '../../discretise/weak-form.js';
import type { Balance } from '../../problem/parts.js';
import { mapBalance } from '../../problem/parts.js';
import { type State, tangent } from './linear.js';

/** The same scheme for a small disturbance of the state, with no data: its step is a matrix. */
export function linearisedScheme(discretisation: Discretisation, state: State): Discretisation {
  const { weak, problem, closure, fit } = discretisation;
  const linear = (balance: Balance): Balance => mapBalance(balance, (member) => tangent(member, state));
  const terms = (own: WeakForm['cell']): WeakForm['cell'] =>
    own.map((term) => ({ ...term, value: linear(term.value) }));
  const end = (own: End): End => ({ ...own, rows: own.rows.map((row) => ({ ...row, balance: linear(row.balance) })) });
  const none = problem.fields.map(() => undefined);
  const atRest = (rows: readonly FitRow[]): FitRow[] => rows.map((row) => ({ ...row, value: ZERO }));
  return {
    ...discretisation,
    problem: {
      ...problem,
      equations: problem.equations.map(linear),
      initial: none,
      impulses: none.map(() => []),
      exact: none,
      table: undefined,
      invariants: [],
      measures: [],
    },
    closure: { ...closure, check: false },
    fit:
      fit.kind === 'project'
        ? fit
        : { ...fit, ends: fit.ends.map(({ left, right }) => ({ left: atRest(left), right: atRest(right) })) },
    weak: {
      ...weak,
      cell: terms(weak.cell),
      sources: weak.sources.map(terms),
      boundary: { left: terms(weak.boundary.left), right: terms(weak.boundary.right) },
      ends: weak.ends && { left: end(weak.ends.left), right: end(weak.ends.right) },
    },
  };
}
