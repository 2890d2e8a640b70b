/**
 * The weights that make Galerkin's method stable for a hyperbolic system M u_t + K u_x = 0. In the characteristic variables there
 * is an energy u' H u that the conditions let no end increase. If the weights are H times functions that obey the conditions, the
 * scheme has the same estimate. Such weights couple the equations at the ends.
 */
import { inverse, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { eigenvaluesOf } from '../../algebra/eigenvalues.js';
import { SIDES, type Side } from '../../problem/axes.js';
import type { ModelEquation, ModelProblem } from './model-problem.js';

const NEGLIGIBLE = 1e-9;
/** Speeds that differ by less than this share of the fastest are one. */
const SAME_SPEED = 1e-6;
const BALANCING_SWEEPS = 200;
/** An end that reflects nothing is given this reflection, which keeps the energy positive definite. */
const LEAST_REFLECTION = 1e-3;

/** A basis of the null space, whose dimension is known to be `count`. */
function nullSpace(matrix: Matrix, count: number): Matrix {
  const { columns } = matrix;
  const square = Matrix.zeros(Math.max(columns, matrix.rows), columns).setSubMatrix(matrix, 0, 0);
  const vectors = new SingularValueDecomposition(square).rightSingularVectors;
  return vectors.subMatrix(0, columns - 1, columns - count, columns - 1);
}

function inverted(matrix: Matrix): Matrix | undefined {
  return matrix.isSquare() && new SingularValueDecomposition(matrix).condition < 1 / NEGLIGIBLE
    ? inverse(matrix)
    : undefined;
}

/** The speeds, and the rows that give the characteristic variables. Nothing if the system is not hyperbolic. */
function characteristicsOf(transport: Matrix): { speeds: number[]; rows: Matrix } | undefined {
  const values = eigenvaluesOf(transport.to2DArray()) ?? [];
  const slack = SAME_SPEED * Math.max(...values.map(({ re }) => Math.abs(re)));
  if (!(slack > 0) || values.some(({ im }) => Math.abs(im) > slack)) return undefined;
  const speeds = values.map(({ re }) => (Math.abs(re) > slack ? re : 0)).sort((a, b) => a - b);
  const rows = speeds.flatMap((speed, k) => {
    if (k > 0 && speed - speeds[k - 1] <= slack) return [];
    const shifted = Matrix.eye(speeds.length).mul(speed).sub(transport).transpose();
    const multiplicity = speeds.filter((other) => Math.abs(other - speed) <= slack).length;
    return nullSpace(shifted, multiplicity).transpose().to2DArray();
  });
  return { speeds, rows: new Matrix(rows) };
}

/** Scales that make each wave carry as much into the reflections as out of them (Osborne's balancing). */
function balanced(reflections: Matrix): number[] {
  const scales = Array<number>(reflections.rows).fill(1);
  for (let sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
    for (const i of scales.keys()) {
      const incoming = Math.hypot(...scales.map((scale, j) => reflections.get(i, j) / scale));
      const outgoing = Math.hypot(...scales.map((scale, j) => reflections.get(j, i) * scale));
      if (incoming > 0 && outgoing > 0) scales[i] = Math.sqrt(outgoing / incoming);
    }
  }
  return scales;
}

/**
 * For one end: the weight of each equation that has a condition there, as multiples of the weights of the others. Rows of other
 * equations are zero. Nothing if the model is not a hyperbolic system with as many conditions at each end as waves come in.
 */
export function energyWeights({ equations, ends }: ModelProblem, at: Side): number[][] | undefined {
  const fields = [...equations.keys()];
  const conditions = ends.flatMap(({ left, right }) => [left.conditions, right.conditions]);
  const isFirstOrder = equations.flat().every(({ order, isRate }) => order === (isRate ? 0 : 1));
  const areValues = conditions.every(
    (own) => own.length <= 1 && own.every(({ terms }) => terms.every((term) => !term.order && !term.isRate)),
  );
  if (!isFirstOrder || !areValues) return undefined;
  const entryOf = (terms: ModelEquation, field: number, isRate: boolean): number =>
    terms.find((term) => term.field === field && term.isRate === isRate)?.value ?? 0;
  const matrixOf = (rows: readonly ModelEquation[], isRate = false): Matrix =>
    new Matrix(rows.map((terms) => fields.map((field) => entryOf(terms, field, isRate))));
  const inverseMass = inverted(matrixOf(equations, true));
  const waves = inverseMass && characteristicsOf(inverseMass.mmul(matrixOf(equations)));
  const modes = waves && inverted(waves.rows);
  if (!inverseMass || !waves || !modes) return undefined;

  const { speeds, rows } = waves;
  const ownersAt = (side: Side): number[] => fields.filter((field) => ends[field][side].conditions.length > 0);
  const conditionsAt = (side: Side): Matrix =>
    matrixOf(ownersAt(side).map((field) => ends[field][side].conditions[0].terms));
  const reflections = Matrix.zeros(fields.length, fields.length);
  for (const side of SIDES) {
    const sign = side === 'left' ? 1 : -1;
    const incoming = fields.filter((k) => sign * speeds[k] > 0);
    if (incoming.length !== ownersAt(side).length) return undefined;
    if (incoming.length === 0) continue;
    const onWaves = conditionsAt(side).mmul(modes);
    const solved = inverted(onWaves.subMatrixColumn(incoming))?.mmul(onWaves);
    if (!solved) return undefined;
    for (const [row, i] of incoming.entries()) {
      for (const j of fields.filter((k) => sign * speeds[k] < 0))
        reflections.set(i, j, Math.max(LEAST_REFLECTION, Math.abs(solved.get(row, j))));
    }
  }

  const owners = ownersAt(at);
  const others = fields.filter((field) => !owners.includes(field));
  const result = fields.map(() => fields.map(() => 0));
  if (owners.length === 0 || others.length === 0) return result;
  // Wave k carries the energy |speed| alpha w^2 through an end, and the balance sets that to (scale w)^2.
  const alphas = balanced(reflections).map((scale, k) => scale ** 2 / (Math.abs(speeds[k]) || 1));
  const energy = rows.transpose().mmul(Matrix.diag(alphas)).mmul(rows);
  const allowed = nullSpace(conditionsAt(at), others.length);
  const weights = inverseMass.transpose().mmul(energy).mmul(allowed);
  const free = inverted(weights.subMatrixRow(others));
  if (!free) return undefined;
  const shares = weights.subMatrixRow(owners).mmul(free);
  for (const [row, owner] of owners.entries()) {
    for (const [column, other] of others.entries())
      result[owner][other] = Math.abs(shares.get(row, column)) > NEGLIGIBLE ? shares.get(row, column) : 0;
  }
  return result;
}
