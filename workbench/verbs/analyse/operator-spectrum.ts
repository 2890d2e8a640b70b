/** The eigenvalues of a scheme before time is discretised, against the stability region of its rule. */

import type { Eigenvalue } from '../../../generator/algebra/eigenvalues.js';
import type { CaputoData, MultistepData } from '../../../runtime/contract/time.js';
import type { Prepared } from '../../../runtime/run/prepare.js';
import { CaputoWeights } from '../../../runtime/time/caputo-weights.js';
import { stepEigenvalues } from './step-matrix.js';

const euler = (theta: number): MultistepData => ({ kind: 'multistep', alpha: [1, -1], beta: [theta, 1 - theta] });
/** A boundary row or a constraint gives an Euler step the factor 0, and stands for no mode. */
const NO_MODE = 1e-9;
/** The curve of a Caputo rule is drawn for modes that grow by this factor in a step, from so many weights and phases. */
const [GROWTH, WEIGHTS, PHASES] = [1.002, 10_000, 720];

/** The lambda of u_t = lambda u, from a step of Euler's rule, whose factor is 1 + lambda dt or 1/(1 - lambda dt). */
export function operatorEigenvalues(prepared: Prepared, start: number, dt: number): Eigenvalue[] | undefined {
  const { implicit, explicit, second } = prepared.stepping.assembler.forms;
  if (explicit || second) return undefined;
  return stepEigenvalues(prepared, euler(Number(!!implicit)), start, dt)?.flatMap(({ re, im }) => {
    const square = re * re + im * im;
    if (square < NO_MODE ** 2) return [];
    return implicit ? { re: (1 - re / square) / dt, im: im / square / dt } : { re: (re - 1) / dt, im: im / dt };
  });
}

/** The mode g^n of the rule has (1 - 1/g) sum w_j g^-j = lambda dt^alpha (theta + (1 - theta)/g), so it grows if their difference winds round 0. */
export function growingUnderCaputo(
  { orders: [order], degree, theta = 1, grading = 1 }: CaputoData,
  dt: number,
  eigenvalues: readonly Eigenvalue[],
): number {
  const rule = new CaputoWeights(order, degree);
  const weights = Array.from({ length: WEIGHTS }, (_, age) => rule.of(2 * WEIGHTS - age, 2 * WEIGHTS - 1, 1));
  const curve = Array.from({ length: PHASES + 1 }, (_, k) => {
    // The phases crowd towards g = 1, where the curve turns sharply.
    const phase = Math.PI * ((2 * k) / PHASES - 1) ** 3;
    const [c, s] = [Math.cos(phase) / GROWTH, Math.sin(phase) / GROWTH];
    let [re, im] = [0, 0];
    for (let age = WEIGHTS - 1; age >= 0; age--) [re, im] = [re * c - im * s + weights[age], re * s + im * c];
    return {
      re: re * (1 - c) + im * s,
      im: im * (1 - c) - re * s,
      averageRe: theta + (1 - theta) * c,
      averageIm: (1 - theta) * s,
    };
  });
  // Graded steps end by being `grading` times as long as their mean.
  const scale = (grading * dt) ** order;
  return eigenvalues.filter(({ re, im }) => {
    const angles = curve.map(({ averageRe, averageIm, ...point }) =>
      Math.atan2(
        point.im - scale * (re * averageIm + im * averageRe),
        point.re - scale * (re * averageRe - im * averageIm),
      ),
    );
    const windings = angles.slice(1).map((angle, k) => Math.round((angles[k] - angle) / (2 * Math.PI)));
    return windings.reduce((a, b) => a + b) !== 0;
  }).length;
}
