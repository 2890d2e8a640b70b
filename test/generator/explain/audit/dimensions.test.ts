import { describe, expect, test } from 'vitest';
import { audit } from '../../../../workbench/index.js';

const SQUARE = { x: [0, '2*pi'], y: [0, '2*pi'] };
const BASE = { domain: SQUARE, boundary: 'periodic', initial: 0, mesh: { cells: 8 }, run: { dt: 0.01, end: 1 } };
const judged = async (scheme, claim) => (await audit({ ...BASE, ...scheme, claims: [claim] })).claims[0];

describe('invariants on a rectangle', () => {
  const ZK = { equation: 'u_t + u*u_x + u_xxx + u_xyy = 0' };
  const WAVE = { equation: 'u_tt = Δu - sin(u)', initial: { u: 0, u_t: 0 } };
  const ENERGY = 'u_t^2/2 + (u_x^2 + u_y^2)/2 + 1 - cos(u)';
  const SEPARATION = { equation: ['u_t = Δv', 'v = u^3 - u - Δu'], initial: { u: 0 } };
  test.each([
    [ZK, 'u^2', 'right'],
    [ZK, 'u^3/3 - u_x^2 - u_y^2', 'right'],
    [ZK, 'u^3/3 - u_x^2', 'wrong'],
    [ZK, 'y*u', 'right'],
    [{ equation: 'u_t + u_y = 0' }, '(y - t)*u', 'undecided'],
    [{ equation: 'u_t = Δu + 1' }, 'u', 'undecided'],
    [{ ...WAVE, boundary: { both: 'u = 0' } }, ENERGY, 'right'],
    [{ ...WAVE, boundary: { x: 'periodic', both: 'u_y = 0' } }, ENERGY, 'right'],
    [{ ...WAVE, boundary: { x: 'periodic', bottom: 'u_y = 0', top: 'u_y = 1' } }, ENERGY, 'undecided'],
    [{ ...WAVE, boundary: { both: 'u_y = 0' } }, ENERGY, 'undecided'],
    [{ equation: 'u_t = Δu', boundary: { both: 'u = 0' } }, 'u', 'undecided'],
    [{ equation: 'u_t = Δ(u^3 - u - Δu)', boundary: { x: 'periodic', both: ['u_y = 0', 'u_yyy = 0'] } }, 'u', 'right'],
    [{ ...SEPARATION, boundary: { x: 'periodic', both: 'u_y = 0' } }, 'u', 'undecided'],
    [SEPARATION, 'u', 'right'],
    [{ equation: 'u_t - u_yyt + u_x = 0' }, 'u^2', 'undecided'],
    [{ equation: 'i*u_t + Δu + |u|^2*u = 0' }, '|u|^2', 'right'],
  ])('%j: %s is %s', async (scheme, invariant, verdict) => {
    expect((await judged(scheme, { invariant })).verdict).toBe(verdict);
  });
});

test('a solution is held against every face, and against the period of each axis', async () => {
  const heat = { equation: 'u_t = Δu', initial: 'sin(x)*cos(y/2)' };
  const solution = 'exp(-5*t/4)*sin(x)*cos(y/2)';
  expect(await judged(heat, { solution })).toMatchObject({
    verdict: 'right',
    hint: 'It misses periodicity in y by 1.9.',
  });
  const walls = { ...heat, boundary: { left: 'u = 0', right: 'u = 0', bottom: 'u_y = 0', top: 'u = 0' } };
  expect((await judged(walls, { solution })).hint).toBe(
    'It misses the boundary condition u = 0 at the top face by 0.97.',
  );
  expect((await judged(heat, { solution: 'exp(-t)*sin(x)*cos(y/2)' })).verdict).toBe('wrong');
});
