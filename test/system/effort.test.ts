import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { approximate, audit } from '../../workbench/index.js';
import { compose } from '../../workbench/verbs/report/compose.js';
import { fourierOf, RING, system } from '../generator/explain/analyse/schemes.js';
import { HEAT } from '../support.js';

test('twelve coupled fields get their numbers, without the closed form', () => {
  const names = [...'abcfgjkmnpqr'];
  const equations = names.map(
    (name, i) => `${name}_t = ${names.map((other, j) => `${i === j ? 2 : 1}*${other}_xx`).join(' + ')}`,
  );
  const { vonNeumann, order, notes } = fourierOf({
    ...RING,
    ...system(...equations),
    time: { kind: 'theta', theta: 0 },
  });
  // The matrix of diffusivities has the eigenvalues 13 and, eleven times, 1.
  expect(vonNeumann).toMatchObject({ factor: null, largestStableStep: expect.closeTo(0.005 / 13, 8) });
  expect([order, notes]).toEqual([{ space: 2, time: 1 }, [expect.stringContaining('too large')]]);
});

describe('past the limit on effort', () => {
  const limit = (parts) => {
    vi.stubEnv('SCHEMESMITH_MAX_ALGEBRA', String(parts));
    onTestFinished(() => vi.unstubAllEnvs());
  };

  test('a claim is undecided, and the others are still judged', async () => {
    limit(20_000);
    const huge = 'exp(sin(x*t + cos(x + t^2)))/(2 + tanh(x^3 - t))';
    const claims = [{ solution: huge }, { solution: 'x' }];
    const scheme = {
      ...RING,
      equation: 'u_t = diff(u, x, 8)',
      basis: { kind: 'finite-difference', points: 9 },
      claims,
    };
    expect((await audit(scheme)).claims.map(({ verdict }) => verdict)).toEqual(['undecided', 'right']);
  });

  test('approximate stops, and names the limit', async () => {
    limit(20);
    await expect(approximate('hermite-splines')).rejects.toMatchObject({
      message: expect.stringContaining('SCHEMESMITH_MAX_ALGEBRA'),
    });
  });

  test('a report keeps its numbers', async () => {
    const scheme = { ...HEAT, basis: { kind: 'trigonometric-b-spline', degree: 3 } };
    const contents = { without: ['stability', 'convergence'] };
    await compose(scheme, contents);
    limit(3000);
    const text = JSON.stringify((await compose(scheme, contents)).sections);
    expect(text).toContain('too large to derive');
    expect(text).toContain('"Results"');
  });
});
