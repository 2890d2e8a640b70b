import { expect, test } from 'vitest';
import { analyse } from '../../../../workbench/index.js';
import { formatAnalysis } from '../../../../workbench/verbs/analyse/text.js';
import { fourierOf, RING, system } from './schemes.js';

const LEAPFROG = { kind: 'multistep', alpha: [1, 0, -1], beta: [0, 2, 0] };
const EULER = { kind: 'theta', theta: 0 };
const WAVE = { equation: 'u_tt = u_xx', initial: { u: 0, u_t: 0 } };

test('the spectrum of leapfrog at a Courant number of 2 is found', async () => {
  const scheme = {
    ...RING,
    equation: 'u_t + u_x = 0',
    domain: [0, 1],
    mesh: { cells: 20 },
    time: LEAPFROG,
    run: { dt: 0.1, end: 1 },
  };
  expect((await analyse(scheme)).spectralRadius).toBeCloseTo(2 + Math.sqrt(3), 10);
});

test.each([
  [null, system('i*u_t + u_xx + |v|^2*u = 0', 'i*v_t + v_xx + |u|^2*v = 0')],
  [null, system('u_t + u_x = 0', 'v_t + v_x + u_x = 0', 'w_t + w_x + v_x = 0')],
  [null, system('u_t + 2*u_x + v_x = 0', 'v_t - u_x = 0')],
  [null, { ...system('u_t + u_x = 0', 'v_t + v_x = 0'), time: 'two-derivative' }],
  [null, system('u_t = u - v + u_xx', 'v_t = u - v + v_xx')],
  [null, { ...WAVE, basis: { degree: 3, continuity: 1 } }],
  [null, { ...WAVE, time: { kind: 'gauss-legendre', order: 4 } }],
  [0.1, { equation: 'u_t + u_x = 0', time: LEAPFROG }],
  [0.1, { equation: 'u_t + u_x = 0', time: LEAPFROG, run: { dt: 0.1, end: 1 } }],
  [0.1, { ...system('u_t + u_x = 0', 'v_t + v_x = 0', 'w_t - w_x = 0'), time: LEAPFROG }],
  [0.1 / Math.sqrt(3), { equation: 'u_t + u_x = 0', time: LEAPFROG, basis: { degree: 1 } }],
  [0.1 * Math.SQRT2, { ...WAVE, time: 'rk4', run: { dt: 1e-9, end: 1 } }],
  [0.002, { equation: 'u_t + u_x = u_xx/1000', time: EULER }],
  [0.005, { equation: 'u_t = u_xx', time: EULER, run: { dt: 0.005, end: 1 } }],
  [0.005, { equation: 'u_t = u_xx', time: EULER, run: { dt: 0.00500001, end: 1 } }],
  [0, { ...WAVE, time: { kind: 'adams-bashforth', order: 2 }, run: { dt: 1e-3, end: 1 } }],
  [0, { ...WAVE, time: { kind: 'adams-bashforth', order: 2 }, run: { dt: 1e-7, end: 1 } }],
  [0, { equation: 'u_t + explicit(u_x) = 0' }],
  [0, { equation: 'u_t + u_x = 0', time: { kind: 'bdf', order: 3 } }],
])('%#: the largest stable step is %s, and the verdict and the modulus agree with it', (limit, choices) => {
  const scheme = { ...RING, ...choices };
  const { stable, maxModulus, largestStableStep, stableSteps } = fourierOf(scheme).vonNeumann;
  expect(largestStableStep).toEqual(limit && expect.closeTo(limit, 3 - Math.floor(Math.log10(limit))));
  expect(stableSteps).toEqual(limit === 0 ? [] : [[0, largestStableStep]]);
  expect(stable).toBe(limit === null || scheme.run.dt <= limit);
  expect(stable ? maxModulus <= 1 : maxModulus >= 1).toBe(true);
});

test('a scheme that is stable only at large steps says so', () => {
  const scheme = { ...RING, ...WAVE, equation: 'u_tt = u_xx - 100*u', time: { kind: 'bdf', order: 3 } };
  const [small, large] = [0.01, 1].map((dt) => fourierOf({ ...scheme, run: { dt, end: 10 } }));
  expect([small.vonNeumann.stable, large.vonNeumann.stable]).toEqual([false, true]);
  // BDF3 is unstable on the imaginary axis up to sqrt(15)/2, and the slowest wave has the frequency 10.
  expect(large.vonNeumann.stableSteps).toEqual([[expect.closeTo(Math.sqrt(15) / 20, 5), null]]);
  expect(formatAnalysis({ ...small, spectralRadius: null })).toContain(
    'The stable steps are those from 0.193649 upwards.',
  );
});

test('two Picard solves have the factor of two solves', () => {
  const scheme = {
    ...RING,
    equation: 'u_t = -u^3',
    linearisation: { kind: 'fixed-point', passes: 2 },
    run: { dt: 0.1, end: 1 },
  };
  // About u = 1 the rate is -3, and Heun's factor is 1 + z + z^2/2.
  const { maxModulus, largestStableStep } = fourierOf(scheme, { u: 1 }).vonNeumann;
  expect([maxModulus, largestStableStep]).toEqual([expect.closeTo(0.745, 12), expect.closeTo(2 / 3, 5)]);
});

test('weak growth is put in proportion', () => {
  const analysed = fourierOf('rlw');
  const { maxModulus, growthOverRun, weak } = analysed.vonNeumann;
  expect([weak, growthOverRun]).toEqual([true, expect.closeTo(maxModulus ** 200 - 1, 12)]);
  expect(formatAnalysis({ ...analysed, spectralRadius: null })).toContain(
    'weakly unstable: the worst mode grows by 0.005 % over the declared run',
  );
});
