/** A claimed von Neumann factor. */
import { call, divide, type Expr, H, I, multiply, negate, number, power, ZERO } from '../../../algebra/expression.js';
import { changeRole, dependsOn, rewrite } from '../../../algebra/traverse.js';
import type { Formula } from '../../../declare/schema.js';
import { widthSymbolsOf } from '../../../discretise/axis-scheme.js';
import { amplificationOf, polynomialAt } from '../../analyse/amplification.js';
import { FourierRows, obstacleToSymbol, PHASES, symbolicState } from '../../analyse/linear.js';
import { MOST_PASSES } from '../../analyse/step.js';
import type { ClaimReader, Subject } from '../claims/claim.js';
import { arrayOf, judgeEntries } from '../claims/entries.js';
import { examine, isProvedZero } from '../verdicts/identity.js';
import { type Judgement, judgeResiduals, undecided } from '../verdicts/verdict.js';

/** What a claim may call the phase along each axis, and with several axes the width of a cell. */
const PHASE_NAMES = [
  ['theta', 'θ', 'phase'],
  ['phi', 'φ'],
  ['psi', 'ψ'],
];
const WIDTH_NAMES = [...'xyz'].map((axis) => [`h_${axis}`, `h${axis}`]);

/** A factor is complex, so the square root of a negative number has a value in it. */
function withImaginaryRoots(expr: Expr): Expr {
  return rewrite(expr, (node, recurse) => {
    if (node.kind !== 'power' || node.exponent.kind !== 'number' || dependsOn(node.base, I)) return undefined;
    const { numerator, denominator } = node.exponent.value;
    if (denominator !== 2n || node.base.kind === 'number') return undefined;
    const base = recurse(node.base);
    if (dependsOn(base, I)) return undefined;
    const imaginary = multiply(power(I, number(numerator)), power(negate(base), node.exponent));
    return call('if', call('less', base, ZERO), imaginary, power(base, node.exponent));
  });
}

function judgeFactor(reader: ClaimReader, mostPasses: number): Judgement {
  const { claim, discretisation } = reader;
  const obstacle = obstacleToSymbol(discretisation);
  const derived = obstacle
    ? undefined
    : amplificationOf(new FourierRows(discretisation, symbolicState(discretisation)), mostPasses);
  if (!derived || (!derived.factor && derived.rule))
    return undecided(
      obstacle ?? 'This scheme has no single factor or characteristic polynomial in closed form.',
      'the form of the scheme',
    );
  const widths = widthSymbolsOf(discretisation);
  const supplied = widths.flatMap((width, axis) => [
    ...PHASE_NAMES[axis].map((name) => [name, PHASES[axis]] as const),
    ...(widths.length > 1 ? WIDTH_NAMES[axis] : []).map((name) => [name, width] as const),
  ]);
  const read = reader.formulas(['h', 'dt', 'fields', 'i'], supplied);
  const claimed = changeRole(read(claim.amplification as Formula, 'amplification'), 'value', 'frozen');
  if (dependsOn(claimed, H) && !widths.includes(H))
    return undecided(
      'The cells have other widths along the axes, so h has no meaning. Write h_x and h_y.',
      'the form of the mesh',
    );
  const { factor, polynomial } = derived;
  if (factor) return judgeEntries(reader, arrayOf([factor], []), () => claimed);
  const residualOf = (root: Expr): Expr =>
    reader.withFixed(divide(polynomialAt(polynomial, root), polynomial[polynomial.length - 1]));
  const complex = withImaginaryRoots(claimed);
  const residual = residualOf(complex === claimed || isProvedZero(residualOf(claimed)) ? claimed : complex);
  const findings = [examine(residual, reader.ranges)];
  return judgeResiduals([residual], findings, () => 'It is not a root of the characteristic polynomial.');
}

/**
 * In the phase theta. A field's name stands for the constant state. Where a step has several factors, it must be one of them.
 * For a step of a few solves, papers give the factor of the converged step, and either that or the true one is right.
 */
export const amplification: Subject = (reader) => {
  const converged = judgeFactor(reader, 1);
  const { passes = 1 } = reader.discretisation.linearisation;
  const followed = converged.verdict === 'wrong' && passes > 1 ? judgeFactor(reader, MOST_PASSES) : undefined;
  return followed?.verdict === 'right' ? followed : converged;
};
