/** Complex doubles: the evaluation of a symbol at many phases, and the roots of its polynomial. */
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { accurateEvaluator, type Values } from '../algebra/evaluate.js';
import { DT, type Expr, I, integerOf } from '../algebra/expression.js';
import { childrenOf, dependsOn, memoised } from '../algebra/traverse.js';
import { PHASE } from './linear.js';

export type ComplexNumber = readonly [re: number, im: number];

export const modulus = ([re, im]: ComplexNumber): number => Math.hypot(re, im);
export const plus = (a: ComplexNumber, b: ComplexNumber): ComplexNumber => [a[0] + b[0], a[1] + b[1]];
export const times = ([a, b]: ComplexNumber, [c, d]: ComplexNumber): ComplexNumber => [a * c - b * d, a * d + b * c];

export function over(top: ComplexNumber, [c, d]: ComplexNumber): ComplexNumber {
  const size = Math.hypot(c, d);
  return times(top, [c / size / size, -d / size / size]);
}

export function horner(coefficients: readonly ComplexNumber[], z: ComplexNumber): ComplexNumber {
  return coefficients.reduceRight((total, coefficient) => plus(times(total, z), coefficient), [0, 0]);
}

/** Expressions in the phase and the step, as functions of the two. All that is constant is evaluated once, accurately. */
export function compiled(exprs: readonly Expr[], values: Values): (phase: number, dt: number) => ComplexNumber[] {
  const constant = accurateEvaluator(17, values);
  const program: ((results: ComplexNumber[]) => ComplexNumber)[] = [];
  const slotOf = memoised<number>((expr, slot) => {
    if (expr === PHASE || expr === DT) return expr === PHASE ? 0 : 1;
    const next = (step: (results: ComplexNumber[]) => ComplexNumber): number => program.push(step) + 1;
    if (expr === I || !dependsOn(expr, PHASE, DT, I)) {
      const value: ComplexNumber = expr === I ? [0, 1] : [constant(expr).toNumber(), 0];
      return next(() => value);
    }
    const slots = childrenOf(expr).map(slot);
    if (expr.kind === 'sum') return next((results) => slots.map((k) => results[k]).reduce(plus));
    if (expr.kind === 'product') {
      const coefficient = expr.coefficient.toNumber();
      return next((results) => slots.map((k) => results[k]).reduce(times, [coefficient, 0]));
    }
    if (expr.kind === 'call')
      return next((results) => [(expr.name === 'cos' ? Math.cos : Math.sin)(results[slots[0]][0]), 0]);
    const count = integerOf(childrenOf(expr)[1]) as number;
    return next((results) =>
      Array<ComplexNumber>(Math.abs(count))
        .fill(results[slots[0]])
        .reduce(count < 0 ? over : times, [1, 0]),
    );
  });
  const outputs = exprs.map(slotOf);
  return (phase, dt) => {
    const results: ComplexNumber[] = [
      [phase, 0],
      [dt, 0],
    ];
    for (const step of program) results.push(step(results));
    return outputs.map((k) => results[k]);
  };
}

export function rootsOf(coefficients: readonly ComplexNumber[]): ComplexNumber[] {
  const degree = coefficients.findLastIndex((value) => modulus(value) !== 0);
  const last = coefficients
    .slice(0, Math.max(0, degree))
    .map((value) => over(times([-1, 0], value), coefficients[degree]));
  if (degree <= 1 || !last.every((value) => Number.isFinite(modulus(value)))) return last;
  // The companion matrix as a real one of twice the size has each root and its conjugate. The scale balances it.
  const scale = Math.max(...last.map((value, k) => modulus(value) ** (1 / (degree - k)))) || 1;
  const companion = Matrix.zeros(2 * degree, 2 * degree);
  for (const [k, value] of last.entries()) {
    const [re, im] = value.map((part) => part / scale ** (degree - k));
    companion.setSubMatrix(
      [
        [re, -im],
        [im, re],
      ],
      2 * degree - 2,
      2 * k,
    );
    if (k > 0)
      companion.setSubMatrix(
        [
          [1, 0],
          [0, 1],
        ],
        2 * k - 2,
        2 * k,
      );
  }
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(companion);
  const candidates = realEigenvalues.map((re, k): ComplexNumber => [scale * re, scale * imaginaryEigenvalues[k]]);
  const residual = (z: ComplexNumber): number =>
    modulus(horner(coefficients, z)) /
    (horner(
      coefficients.map((value) => [modulus(value), 0]),
      [modulus(z), 0],
    )[0] || 1);
  return candidates.filter((z) => residual(z) <= Math.max(1e-11, residual([z[0], -z[1]])));
}
