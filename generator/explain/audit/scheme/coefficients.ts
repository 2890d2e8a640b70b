/** Claims about the basis, its integrals, and the weights of a Caputo rule. */

import { closedForm } from '../../../algebra/closed-form.js';
import { lastPlace } from '../../../algebra/decimals.js';
import { type Expr, H, multiply, ownSymbol, sum, ZERO } from '../../../algebra/expression.js';
import { XI } from '../../../algebra/piece.js';
import { Polynomial } from '../../../algebra/polynomial.js';
import { substitute } from '../../../algebra/traverse.js';
import { type Basis, highestKnotOrder, type KnotStencil } from '../../../choices/bases/basis.js';
import { POSITIONS } from '../../../choices/bases/piecewise.js';
import { radialDerivative } from '../../../choices/bases/radial-derivatives.js';
import { SHAPE } from '../../../choices/bases/radial-kernel.js';
import { R } from '../../../choices/bases/radial-smoothness.js';
import { derivativeOrder } from '../../../choices/bases/spline-options.js';
import { AGE, caputoWeights } from '../../../choices/time/caputo.js';
import type { Formula } from '../../../declare/schema.js';
import { entryForm, Integrals } from '../../../discretise/elements/integrals.js';
import { assembledRows } from '../../../discretise/elements/stencils.js';
import { declaredValues, hasClosedForms, withShape } from '../../derive/tables.js';
import type { ClaimReader, Subject } from '../claims/claim.js';
import { arrayOf, judgeEntries } from '../claims/entries.js';
import { examine } from '../verdicts/identity.js';
import { judgeResiduals, undecided } from '../verdicts/verdict.js';

export const IN_STEPS = ['h', 'dt'] as const;
/** The names of consecutive knots in a relation. */
const NEIGHBOURS = ['lll', 'll', 'l', 'c', 'r', 'rr', 'rrr'];
const MOST_ENTRIES = 50_000;

/** The trial and test functions; collocation has no weights of its own, so a claim then means Galerkin's. */
function basesOf(reader: ClaimReader, key: string): [trial: Basis, test: Basis] {
  const { basis, weight } = reader.discretisation;
  if (basis.pieces.length === 0 || !hasClosedForms(reader.discretisation)) {
    reader.refuse(
      key,
      'This basis has no closed form on a cell of this mesh.',
      'Use a spline basis on a uniform or geometric mesh.',
    );
  }
  return [basis, weight.kind === 'integral' ? weight.test : basis];
}

function elementArray(reader: ClaimReader, key: 'integral' | 'row'): ReturnType<Integrals['array']> {
  const [trial, test] = basesOf(reader, key);
  const derivatives = reader.claim[key] as number[];
  if (trial.pieces.length ** derivatives.length > MOST_ENTRIES)
    reader.refuse(key, 'This array is too large to derive.', 'Use a lower degree.');
  return (reader.discretisation.integrals ?? new Integrals(trial, test, [])).array(derivatives);
}

export const integral: Subject = (reader) => {
  const { shape, entries } = elementArray(reader, 'integral');
  const at = (index: readonly number[]): Expr =>
    entryForm(entries[index.reduce((flat, k, axis) => flat * shape[axis] + k, 0)]);
  return judgeEntries(reader, { shape, at }, reader.formulas(IN_STEPS));
};

/** An element matrix assembled into an interior row. */
export const row: Subject = (reader) => {
  const [trial, test] = basesOf(reader, 'row');
  if (reader.claim.row?.length !== 2 || trial.stride > 1 || reader.discretisation.mesh.kind !== 'uniform') {
    reader.refuse(
      'row',
      'A row is that of a matrix, on a uniform mesh with one function to a cell.',
      'Claim the element array instead.',
    );
  }
  const [entries] = assembledRows(elementArray(reader, 'row'), test);
  const at = ([place]: readonly number[]): Expr =>
    entryForm(entries.find(({ places }) => places[0] === place)?.value ?? Polynomial.zero);
  return judgeEntries(reader, { shape: [trial.pieces.length + test.pieces.length - 1], at }, reader.formulas(IN_STEPS));
};

/** The boundary term of integration by parts: the product of a weight and a trial function, from 0 to h. */
export const ends: Subject = (reader) => {
  const [trial, test] = basesOf(reader, 'ends');
  const [a, b = 0] = reader.claim.ends as number[];
  const at = ([i, j]: readonly number[]): Expr => {
    const product = test.pieces[i].derivative(a).times(trial.pieces[j].derivative(b));
    return closedForm(product.at(H).minus(product.at(ZERO)));
  };
  return judgeEntries(reader, { shape: [test.pieces.length, trial.pieces.length], at }, reader.formulas(IN_STEPS));
};

export const piece: Subject = (reader) => {
  const [{ pieces }] = basesOf(reader, 'piece');
  const which = reader.claim.piece as number | 'all';
  if (which !== 'all' && !pieces[which])
    reader.refuse('piece', `There is no piece ${which}.`, `Give all, or a number from 0 to ${pieces.length - 1}.`);
  const at = ([i = which as number]: readonly number[]): Expr => closedForm(pieces[i].at(XI));
  const shape = which === 'all' ? [pieces.length] : [];
  return judgeEntries(reader, { shape, at }, reader.formulas(IN_STEPS, POSITIONS));
};

export function knotStencil(reader: ClaimReader, key: string, order: number): KnotStencil {
  const stencil = hasClosedForms(reader.discretisation) ? reader.discretisation.basis.knot(order) : undefined;
  const reason = `The basis has no derivative of order ${order} in closed form at a knot.`;
  return stencil ?? reader.refuse(key, reason, 'Check the degree and the mesh.');
}

export const knot: Subject = (reader) => {
  const order = derivativeOrder(reader.claim.knot as string, [...reader.path, 'knot']);
  const { entries } = knotStencil(reader, 'knot', order).interior;
  const read = reader.formulas(IN_STEPS);
  if (!reader.discretisation.basis.radial) return judgeEntries(reader, arrayOf(entries), read);
  // The weights of a kernel have no closed form, so only decimals can be held against them.
  const weights = entries.map((entry) => substitute(entry, declaredValues(reader.discretisation)));
  const isDecimal = (text: unknown): boolean => text === null || lastPlace(String(text)) !== undefined;
  if (weights.some(({ kind }) => kind !== 'number') || ![reader.claim.printed].flat().every(isDecimal))
    return undecided('The weights of rbf-fd are judged as decimals, at a declared shape.', 'reading the claim');
  return judgeEntries(reader, arrayOf(weights), read);
};

/** An expression that vanishes for every spline, in its values u_l, u_c, u_r, ux_l, ... at neighbouring knots. */
export const relation: Subject = (reader) => {
  const { basis } = reader.discretisation;
  if (basis.radial)
    reader.refuse('relation', 'A radial basis has no exact relations among its knot values.', 'Use a spline basis.');
  const values = Array.from({ length: highestKnotOrder(basis) + 1 }, (_, order) => {
    const { offset, entries } = knotStencil(reader, 'relation', order).interior;
    const at = (m: number): Expr =>
      sum(entries.map((entry, j) => multiply(entry, ownSymbol(`d[${m * basis.stride + offset + j}]`))));
    return NEIGHBOURS.map((side, m) => [`u${'x'.repeat(order)}_${side}`, at(m)] as const);
  });
  const residual = reader.withFixed(
    reader.formulas(IN_STEPS, values.flat())(reader.claim.relation as Formula, 'relation'),
  );
  const findings = [examine(residual, reader.ranges)];
  return judgeResiduals([residual], findings, () => 'It does not vanish for a spline with the coefficients d.');
};

/** A derivative of the kernel in r. */
export const kernel: Subject = (reader) => {
  const declared =
    reader.discretisation.basis.radial?.kernel ??
    reader.refuse('kernel', 'This basis has no kernel.', 'Use rbf, rbf-fd or rational-rbf.');
  const derived = withShape(declared, radialDerivative(declared, reader.claim.kernel as number));
  return judgeEntries(reader, arrayOf([derived], []), reader.formulas(['h'], Object.entries({ r: R, shape: SHAPE })));
};

/** The multipliers of the levels of one interval, from the newest, in units of dt^-alpha/Gamma(2 - alpha). */
export const caputo: Subject = (reader) => {
  const order =
    reader.discretisation.problem.orders?.at(-1) ??
    reader.refuse('caputo', 'The equation has no Caputo derivative.', 'Write one, as in caputo(u, alpha).');
  const weights = caputoWeights(reader.claim.caputo as number, order, AGE);
  return judgeEntries(reader, arrayOf(weights), reader.formulas(['dt'], [['j', AGE]]));
};
