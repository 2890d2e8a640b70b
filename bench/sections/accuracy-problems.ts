/** Four problems for those who only want an answer, each with the best settings for an error of 1e-6 that we know. */
import { readFileSync } from 'node:fs';
import type { Result } from '../../runtime/contract/result.js';
import { packagePath } from '../../templates/files.js';

export interface AccuracyProblem {
  /** It has no `exact`, so that a run cannot see its error. */
  readonly declared: object;
  readonly end: number;
  /** The largest magnitude of the solution in the run. */
  readonly peak: number;
  /** At the end: the real part and, if there is one, the imaginary part. */
  solution(x: number): number[];
  readonly best: { readonly scheme: object; readonly cells: number; readonly steps: number };
}

const sech = (z: number): number => 1 / Math.cosh(z);
const septic = (weight: string): object => ({ basis: { kind: 'b-spline', degree: 7 }, weight });
const BDF5 = { time: { kind: 'bdf', order: 5 }, linearisation: 'extrapolated' };
/** The Fourier series of the Kuramoto-Sivashinsky solution at t = 30, from a spectral run. */
const KS_SERIES: [number, number][] = JSON.parse(
  readFileSync(packagePath('bench', 'peers', 'ks_reference.json'), 'utf8'),
);

export const ACCURACY_PROBLEMS: Record<string, AccuracyProblem> = {
  kdv: {
    declared: {
      equation: 'u_t + 6*u*u_x + u_xxx = 0',
      domain: [-20, 20],
      boundary: 'periodic',
      initial: '2*sech(x + 4)^2',
    },
    end: 2,
    peak: 2,
    solution: (x) => [2 * sech(x - 4) ** 2],
    best: {
      scheme: { ...septic('collocation'), time: { kind: 'gauss-legendre', order: 6 }, linearisation: 'fixed-point' },
      cells: 400,
      steps: 80,
    },
  },
  ks: {
    declared: {
      equation: 'u_t + u*u_x + u_xx + u_xxxx = 0',
      domain: [0, '32*pi'],
      boundary: 'periodic',
      initial: 'cos(x/16)*(1 + sin(x/16))',
    },
    end: 30,
    peak: 2.37,
    solution: (x) => [
      KS_SERIES.reduce((u, [a, b], k) => u + a * Math.cos((k * x) / 16) - b * Math.sin((k * x) / 16), 0),
    ],
    best: { scheme: { ...septic('galerkin'), ...BDF5 }, cells: 200, steps: 260 },
  },
  burgers: {
    declared: {
      equation: 'u_t + u*u_x = 0.005*u_xx',
      domain: [0, 1],
      boundary: { left: ['u = 1'], right: ['u = 0'] },
      initial: '(1 - tanh((x - 1/4)/0.02))/2',
    },
    end: 1,
    peak: 1,
    solution: (x) => [(1 - Math.tanh((x - 3 / 4) / 0.02)) / 2],
    best: { scheme: { ...septic('collocation'), ...BDF5 }, cells: 230, steps: 490 },
  },
  nls: {
    declared: {
      equation: 'i*u_t + u_xx + 2*|u|^2*u = 0',
      domain: [-30, 30],
      boundary: 'periodic',
      initial: 'exp(2*i*x)*sech(x + 4)',
    },
    end: 2,
    peak: 1,
    solution: (x) => [Math.cos(2 * x - 6) * sech(x - 4), Math.sin(2 * x - 6) * sech(x - 4)],
    best: { scheme: { basis: { kind: 'finite-difference', points: 21 }, time: 'rk4' }, cells: 260, steps: 300 },
  },
};

/** The largest error at the nodes, at the end. */
export function errorOf({ solution }: AccuracyProblem, { x, fields: { u } }: Pick<Result, 'x' | 'fields'>): number {
  const parts = Array.isArray(u) ? [u] : [u.re, u.im];
  return x.reduce(
    (most, node, m) => Math.max(most, Math.hypot(...solution(node).map((value, k) => value - parts[k][m]))),
    0,
  );
}
