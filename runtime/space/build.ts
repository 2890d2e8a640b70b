import type { BasisData, StencilRow } from '../contract/banded.js';
import type { Side } from '../contract/domain.js';
import { badInput } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import type { Mesh } from '../mesh/mesh.js';
import { evaluateClosedForms } from '../numbers/closed-forms.js';
import { closedFormShapes, nodalShapes, recurrenceShapes, type Shapes } from './shapes.js';
import type { Probe, Space } from './space.js';

export function tooFewCells(mesh: Mesh): Error {
  return badInput(
    'mesh',
    `A mesh of ${mesh.cells} cells is too short for the stencils of this basis.`,
    'Use more cells.',
  );
}

function shapesOf(basis: BasisData, mesh: Mesh, constants: Model['constants']): Shapes {
  if (basis.family === 'nodal') return nodalShapes(basis, mesh);
  return mesh.h === undefined || !basis.pieces
    ? recurrenceShapes(basis, mesh, constants)
    : closedFormShapes(basis, mesh.h, constants);
}

export function buildSpace(basis: BasisData, mesh: Mesh, constants: Model['constants']): Space {
  const { degree, stride, highestOrder, knots = [] } = basis;
  const { cells, isPeriodic } = mesh;
  const size = cells * stride + (isPeriodic ? 0 : basis.family === 'nodal' ? 1 : degree + 1 - stride);
  if (basis.family === 'nodal' && size <= degree) throw tooFewCells(mesh);
  const at = shapesOf(basis, mesh, constants);
  const fromShapes = (knot: number): Probe => (knot < cells ? at(knot, 0) : at(knot - 1, 1));
  const count = (side: Side): number =>
    isPeriodic ? 0 : Math.max(side === 'right' ? 1 : 0, ...knots.map((stencil) => stencil[side]?.length ?? 0));
  const irregular = { left: count('left'), right: count('right') };
  if (knots.length === 0) return { size, stride, irregular, at, atKnot: fromShapes };
  if (irregular.left + irregular.right > cells + 1) throw tooFewCells(mesh);

  function fromStencils(knot: number): Probe {
    const rows = Array.from({ length: highestOrder + 1 }, (_, order) => {
      const stencil = knots[order];
      if (!stencil) return { first: fromShapes(knot).first, values: fromShapes(knot).rows[order] };
      const nearEnd = isPeriodic ? undefined : (stencil.left?.[knot] ?? stencil.right?.[cells - knot]);
      const { offset, entries }: StencilRow = nearEnd ?? stencil.interior;
      return { first: knot * stride + offset, values: evaluateClosedForms(entries, constants, mesh.h as number) };
    });
    // Rows that start at different coefficients are brought to one window.
    const first = Math.min(...rows.map((row) => row.first));
    const length = Math.max(...rows.map((row) => row.first + row.values.length)) - first;
    return { first, rows: rows.map((row) => Array.from({ length }, (_, j) => row.values[j + first - row.first] ?? 0)) };
  }

  let interior: Probe | undefined;
  function atKnot(knot: number): Probe {
    const isRegular = knot >= irregular.left && knot <= cells - irregular.right;
    if (isRegular) interior ??= fromStencils(irregular.left);
    const probe =
      interior && isRegular
        ? { first: interior.first + (knot - irregular.left) * stride, rows: interior.rows }
        : fromStencils(knot);
    if (isPeriodic || (probe.first >= 0 && probe.first + probe.rows[0].length <= size)) return probe;
    throw badInput(
      'basis',
      `The stencil at knot ${knot} reaches beyond the coefficients of the basis.`,
      'Declare rows under left and right for the knots near the ends, or use more cells.',
    );
  }
  for (const knot of [irregular.left, cells - irregular.right]) atKnot(knot);
  return { size, stride, irregular, at, atKnot };
}
