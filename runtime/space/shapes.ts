/** The functions that live on a cell, for each family of bases. */

import type { BasisData } from '../contract/banded.js';
import { badInput, brief } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import { type Mesh, nodeAt, stencilStart, widthOf } from '../mesh/mesh.js';
import { evaluateClosedForms } from '../numbers/closed-forms.js';
import { lagrangeRows } from './lagrange.js';
import type { Probe } from './space.js';

export type Shapes = (cell: number, position: number) => Probe;

/** Nearer than this to a singular h, the coefficients of a smooth function lose all their digits. */
const NEARLY_SINGULAR = 1e-6;

function singularWidth(h: number, divisor: string): Error {
  return badInput(
    'mesh',
    `The basis is singular at h = ${brief(h, 10)}: it divides by ${divisor}, which vanishes.`,
    'Choose another h, best a smaller one.',
  );
}

export function closedFormShapes(
  { pieces = [], singular = [], stride }: BasisData,
  h: number,
  constants: Model['constants'],
): Shapes {
  for (const { text, value } of singular) {
    // The 1 gives the table a scale, so that an exact zero is seen as one.
    const [divisor] = evaluateClosedForms({ ...value, entries: [...value.entries, 1] }, constants, h);
    if (Math.abs(divisor) < NEARLY_SINGULAR) throw singularWidth(h, text);
  }
  const known = new Map<number, number[][]>();
  return (cell, position) => {
    let rows = known.get(position);
    if (!rows) {
      rows = pieces.map((functions) => evaluateClosedForms(functions, constants, h, position));
      known.set(position, rows);
    }
    return { first: cell * stride, rows };
  };
}

/** The function that each difference z of two positions enters the recurrence by, and its derivatives. */
function waveOf({ family, tension }: BasisData, constants: Model['constants']): (z: number, order: number) => number {
  if (family === 'trigonometric')
    return (z, order) => ((order % 2 ? Math.cos(z / 2) : Math.sin(z / 2)) * (order & 2 ? -1 : 1)) / 2 ** order;
  if (!tension) return (z, order) => (order === 0 ? z : Number(order === 1));
  const [p] = evaluateClosedForms(tension, constants, 1);
  // The recurrence holds only quotients of waves, so they may be scaled to the size of z.
  return (z, order) => (order % 2 ? Math.cosh(p * z) : Math.sinh(p * z)) * p ** (order - 1);
}

/** The recurrence of Cox and de Boor on any knots, with Leibniz's rule for the derivatives. */
export function recurrenceShapes(basis: BasisData, mesh: Mesh, constants: Model['constants']): Shapes {
  const { degree, stride, highestOrder: highest } = basis;
  const wave = waveOf(basis, constants);
  return (cell, position) => {
    const xi = position * widthOf(mesh, cell);
    const knots = Array.from(
      { length: 2 * degree + 2 },
      (_, j) => nodeAt(mesh, cell + Math.ceil((j - degree) / stride)) - mesh.nodes[cell],
    );
    let rows = Array.from({ length: highest + 1 }, (_, order) => [Number(order === 0)]);
    for (let k = 1; k <= degree; k++) {
      const next = rows.map(() => Array<number>(k + 1).fill(0));
      for (let i = 0; i < k; i++) {
        const [from, to] = [knots[degree - k + 1 + i], knots[degree + 1 + i]];
        const divisor = wave(to - from, 0);
        if (Math.abs(divisor) < NEARLY_SINGULAR * (to - from))
          throw singularWidth(widthOf(mesh, cell), `sin(${brief(to - from)}/2)`);
        for (let order = 0; order <= highest; order++) {
          for (let m = 0, binomial = 1; m <= order; binomial = (binomial * (order - m)) / ++m) {
            const share = (binomial * rows[order - m][i]) / divisor;
            next[order][i] += share * wave(to - xi, m) * (m % 2 ? -1 : 1);
            next[order][i + 1] += share * wave(xi - from, m);
          }
        }
      }
      rows = next;
    }
    return { first: cell * stride, rows };
  };
}

/** The polynomial through the nodes around the nearest knot, kept within the ends. */
export function nodalShapes({ degree, highestOrder }: BasisData, mesh: Mesh): Shapes {
  return (cell, position) => {
    const first = stencilStart(mesh, cell + Math.round(position), degree);
    const xi = position * widthOf(mesh, cell);
    const nodes = Array.from({ length: degree + 1 }, (_, j) => nodeAt(mesh, first + j) - mesh.nodes[cell] - xi);
    return { first, rows: lagrangeRows(nodes, highestOrder) };
  };
}
