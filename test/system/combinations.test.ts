import fc from 'fast-check';
import { expect, test } from 'vitest';
import { basisCombination, basisDeclarationOf, guaranteedOrder } from '../generator/discretise/basis-combinations.js';
import { combination, declarationOf, errorOf } from '../generator/discretise/combinations.js';
import { orderInTime, timeCombinations, timeDeclarationOf } from '../generator/discretise/time-combinations.js';
import { SEEDED, solverOf } from '../support.js';

/** The order that approximation theory guarantees; many combinations do better at the knots. */
function expectedOrder({ problem: { order }, kind, degree, weight, linearisation, isGraded }) {
  const consistency = degree + 1 - order;
  const bySymmetry = isGraded ? consistency : consistency + (consistency % 2);
  const testDegree = weight === 'galerkin' ? degree : degree - 1;
  const inSpace = {
    collocation: kind === 'finite-difference' ? consistency : bySymmetry,
    subdomain: bySymmetry,
    'least-squares': consistency,
  }[weight];
  // An odd derivative has no energy estimate of its own, and the gain over consistency is that of the smoothest splines alone.
  if (kind === 'reduced' && order % 2 === 1) return Math.min(consistency, linearisation === 'lumped' ? 2 : degree);
  const weak = Math.min(degree + 1 - (order % 2), degree + testDegree + 2 - order - (order % 2));
  return Math.min(inSpace ?? weak, linearisation === 'lumped' ? 2 : Number.POSITIVE_INFINITY);
}

/** The draws that are refused, by their reason. */
const REFUSED = {
  'Lumping takes a value': '3 28 67 85 88 117 130 132 156',
  'Least squares minimises one stage': '7 50 64 189',
  'collocated at the knots only': '13 43 51 59 65 72 79 104 105 111 120 148 159 167 168 170 198',
  'defined on a uniform mesh only': '39 55 92 102 116 182',
  'too rough for collocation': '41 63 76 83 129 146',
  'do not see the sawtooth': '44 60 73 78 93 123 142',
  'too rough for the subdomain': '57 84 99 193',
  'Each cell adds': '108 138',
  'cannot carry a derivative': '133',
  'the same in every cell': '153',
  'even after integration by parts': '191',
};
/** An error below this shows no order. */
const ROUND_OFF = 1e-11;

test('combinations that no paper has converge at their order, or are refused with a reason', {
  timeout: 300_000,
}, async () => {
  const [faults, refused] = [[], {}];
  for (const [index, drawn] of fc.sample(combination, { ...SEEDED, numRuns: 200, unbiased: true }).entries()) {
    try {
      const solver = await solverOf(declarationOf(drawn));
      // Over two halvings, since terms of the error may cancel on one mesh. Round-off comes sooner with high orders.
      const coarse = drawn.problem.order > 2 ? 32 : expectedOrder(drawn) > 3 ? 64 : 192;
      const [first, last] = [coarse, 4 * coarse].map((cells) => errorOf(drawn, solver.solve({ mesh: { cells } })));
      const order = Math.log2(first / last) / 2;
      if (!(order > expectedOrder(drawn) - 0.3 || last < ROUND_OFF))
        faults.push(
          `${index}: order ${order.toFixed(2)}, not ${expectedOrder(drawn)}, to ${last}: ${JSON.stringify(drawn)}`,
        );
    } catch (error) {
      const reason = Object.keys(REFUSED).find((words) => error.message.includes(words)) ?? error.message;
      refused[reason] = `${refused[reason] ?? ''} ${index}`.trim();
    }
  }
  expect(faults).toEqual([]);
  expect(refused).toEqual(REFUSED);
});

test('rules that split the equation, or take three levels, have their order with any problem and basis', {
  timeout: 120_000,
}, async () => {
  const faults = [];
  const [draws] = fc.sample(timeCombinations, { ...SEEDED, numRuns: 1, unbiased: true });
  for (const drawn of draws) {
    const order = orderInTime(await solverOf(timeDeclarationOf(drawn)), drawn.rule.dt);
    if (!(Math.abs(order - drawn.rule.order) < 0.3)) faults.push(`order ${order}: ${JSON.stringify(drawn)}`);
  }
  expect(faults).toEqual([]);
});

test('so do the bases of nodal values and the options of splines', { timeout: 300_000 }, async () => {
  const faults = [];
  const draws = fc.sample(basisCombination, { ...SEEDED, numRuns: 40, unbiased: true });
  for (const drawn of draws) {
    const declaration = basisDeclarationOf(drawn);
    if (drawn.name === 'modified' && drawn.problem.order > 2) {
      await expect(solverOf(declaration)).rejects.toThrow(/too rough/);
      continue;
    }
    try {
      const solver = await solverOf(declaration);
      // Terms of the error may cancel on one coarse mesh, so there are two.
      const [finest, ...coarse] = drawn.name === 'spectral' ? [24, 12] : [96, 32, 24];
      const error = (cells) => errorOf(drawn, solver.solve({ mesh: { cells } }));
      const last = error(finest);
      const order = Math.max(...coarse.map((cells) => Math.log(error(cells) / last) / Math.log(finest / cells)));
      if (!(order > guaranteedOrder(drawn) - 0.3 || last < ROUND_OFF))
        faults.push(`order ${order.toFixed(2)}, to ${last}: ${JSON.stringify(drawn)}`);
    } catch (error) {
      faults.push(`${error.message.slice(0, 100)}: ${JSON.stringify(drawn)}`);
    }
  }
  expect(faults).toEqual([]);
  expect(new Set(draws.map(({ name }) => name)).size).toBe(12);
});
