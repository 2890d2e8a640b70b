import { describe, expect, test } from 'vitest';
import { toPolynomial } from '../../../../generator/algebra/polynomial.js';
import { indicesOf } from '../../../../generator/discretise/elements/integrals.js';
import {
  nerdamerIntegrator,
  polynomialArrayCheck,
} from '../../../../generator/explain/audit/self/polynomial-arrays.js';
import { audit } from '../../../../workbench/index.js';
import { discretised, HEAT, parse } from '../../../support.js';

const BURGERS = { ...HEAT, equation: 'u_t + u*u_x = u_xx' };
const integrator = await nerdamerIntegrator();

describe.each([[[1, 1]], [[0, 0, 1]]])('in the array %j of quadratic splines', (derivatives) => {
  const { basis, integrals } = discretised({ ...BURGERS, basis: { kind: 'b-spline', degree: 2 } });
  const array = integrals.array(derivatives);
  const found = (slips) => {
    const entries = array.entries.map((entry, k) => entry.plus(toPolynomial(parse(slips[k] ?? '0'))));
    const [{ verdict, wrong }] = polynomialArrayCheck({ ...array, entries }, basis, basis, integrator);
    return [verdict, wrong.map(({ index }) => index)];
  };
  const indices = indicesOf(array.shape);

  test('nerdamer finds a tiny slip in any one entry, and names that entry', () => {
    expect(found({})).toEqual(['right', []]);
    for (const [k, index] of indices.entries()) expect(found({ [k]: 'h/10^30' })).toEqual(['wrong', [index]]);
  });

  test('it finds two slips that cancel in the sum of all entries', () => {
    expect(found({ 1: '1', 3: '-1' })).toEqual(['wrong', [indices[1], indices[3]]]);
  });
});

test.each([
  ['a high degree', { basis: { kind: 'b-spline', degree: 7 } }],
  [
    'weights of another degree',
    {
      basis: { kind: 'b-spline', degree: 3 },
      weight: { kind: 'petrov-galerkin', basis: { kind: 'b-spline', degree: 2 } },
    },
  ],
  ['a geometric mesh', { basis: { kind: 'b-spline', degree: 2 }, mesh: { cells: 20, ratio: 0.9 } }],
])('with %s, nerdamer checks each array that quadrature does', async (_, settings) => {
  const { claims } = await audit({ ...BURGERS, ...settings });
  const labels = (route) =>
    claims.filter(({ method }) => method.startsWith(route)).map(({ label }) => label.split(',')[0]);
  expect(labels('nerdamer')).toContain('I00');
  expect(labels('nerdamer')).toEqual(labels('quadrature'));
  expect(claims.filter(({ verdict }) => verdict !== 'right')).toEqual([]);
});
