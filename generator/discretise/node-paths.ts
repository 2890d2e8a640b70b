/** An equation along the paths of the nodes: (density)_t becomes d(density)/dt - velocity (density)_x. */

import { differentiate } from '../algebra/calculus.js';
import { call, type Expr, jet, multiply, subtract, T, X } from '../algebra/expression.js';
import { spaceOrder, unfrozen } from '../algebra/traverse.js';
import { rulesIn } from '../choices/time/index.js';
import { refusing } from '../declare/errors.js';
import { SIDES } from '../problem/axes.js';
import type { Balance } from '../problem/parts.js';
import { type Condition, conditionsAt, type Problem } from '../problem/problem.js';
import type { Mesh } from '../problem/settings.js';
import type { EndRow } from './closure/closure.js';
import type { Choices } from './discretisation.js';
import { mapEndRows, type WeakForm } from './weak-form.js';

/** The runtime gives it to the emitted forms. */
const VELOCITY: Expr = call('velocity', X, T);

/** The highest x-derivative that the motion adds to those of the equations. */
export function motionOrder(mesh: Mesh, { equations }: Problem): number {
  if (mesh.kind !== 'moving') return 0;
  return Math.max(spaceOrder(mesh.motion.monitor), 1 + spaceOrder(...equations.map(({ density }) => density)));
}

function hasZeroSlopes({ conditions, fields }: Problem): boolean {
  const isZeroSlope = ({ residual, field }: Condition): boolean => residual === jet(fields[field].name, 1);
  return SIDES.every((side) => conditionsAt({ conditions }, side).length > 0) && (conditions ?? []).every(isZeroSlope);
}

export function refuseBadMotion({ problem, basis, time, mesh }: Choices): void {
  if (mesh.kind !== 'moving') return;
  const refuse = refusing('combination', ['mesh', 'moving']);
  const { slope, ends } = mesh.motion;
  if (problem.isSteady)
    refuse('The problem is steady, so its mesh has no time to move in.', 'Grade it with mesh.map or mesh.ratio.');
  if (basis.family !== 'nodal' || basis.radial || basis.differentiation)
    refuse('A moving mesh takes finite differences only.', 'Use basis: finite-difference.');
  if (problem.orders)
    refuse(
      'A Caputo derivative needs the whole history at one place, which a moving node leaves.',
      'Use a fixed mesh.',
    );
  if (rulesIn(time).some(({ differentiates }) => differentiates))
    refuse('A two-derivative rule would need the acceleration of the nodes.', 'Use gauss-legendre or radau.');
  if ((slope === 'chord' || ends === 'mirror') && basis.degree !== 2)
    refuse(
      'Chords and mirrored ends belong to a stencil of three points.',
      'Remove slope and ends, or use basis.points: 3.',
    );
  if (ends === 'mirror' && !hasZeroSlopes(problem))
    refuse(
      'Mirrored ends stand for conditions of the form u_x = 0, at both ends, and for no others.',
      'Remove ends: mirror.',
    );
}

/** The ends stay where they are, so the closure is that of the fixed mesh. */
export function alongNodePaths(weak: WeakForm, { mesh, time }: Choices): WeakForm {
  if (mesh.kind !== 'moving') return weak;
  const moved = (balance: Balance): Balance => ({
    ...balance,
    flux: subtract(balance.flux, multiply(VELOCITY, differentiate(unfrozen(balance.density), 1))),
  });
  const movedRow = (row: EndRow): EndRow =>
    mesh.motion.ends === 'mirror'
      ? { ...row, kind: 'point', balance: time.equations[row.field] }
      : { ...row, balance: moved(row.balance) };
  return {
    ...weak,
    cell: weak.cell.map((term) => ({ ...term, value: moved(term.value) })),
    ends: mapEndRows(weak, movedRow),
  };
}
