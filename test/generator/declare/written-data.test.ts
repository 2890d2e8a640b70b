/** Conditions and data with their points, as papers write them. */
import { expect, test } from 'vitest';
import { run } from '../../../workbench/index.js';
import { discretised } from '../../support.js';

const ROD = {
  equation: 'u_t = u_xx',
  parameters: { L: 2 },
  domain: [0, 'L'],
  boundary: { left: 'u = 0', right: 'u_x + u = t' },
  initial: 'sin(x)',
  mesh: { cells: 8 },
  run: { dt: 0.1, end: 0.2 },
};

function meaningOf(declaration) {
  const { conditions, initial, exact } = discretised(declaration).problem;
  return [
    conditions.map(({ face, residual }) => `${face.name} ${residual.id}`),
    initial.map(({ id }) => id),
    exact[0]?.id,
  ];
}

test.each([
  { boundary: ['u(0,t) = 0', 'u_x(L,t) + u(L,t) = t'] },
  { boundary: ['u_x(2, t) + u(2, t) = t', 'u(0) = 0'] },
  { boundary: 'u(t,0) = 0, u_x(t,L) + u(t,L) = t' },
  { boundary: { left: 'u(0, t) = 0', right: "u'(L) + u = t" } },
  { boundary: ['$u|_{x=0} = 0$', String.raw`\left.\frac{\partial u}{\partial x}\right|_{x=L} + u(L,t) = t`] },
  { boundary: ['u(0,t) = 0', String.raw`\frac{\partial u(L,t)}{\partial x} + u\left(L,t\right) = t`] },
  { boundary: ['u(0,t) = 0', String.raw`\frac{\partial u}{\partial x}(L,t) + u(L,t) = t`] },
  { boundary: ['u[0, t] == 0', 'Derivative[1, 0][u][L, t] + u[L, t] == t'] },
  { boundary: ['u[t, 0] == 0', 'Derivative[0, 1][u][t, L] + u[t, L] == t'] },
  { initial: 'u(x,0) = sin(x)' },
  { initial: ['u[0, x] == Sin[x]'] },
  { initial: String.raw`$u(x,0) = \sin x$,` },
  { initial: { 'u(x, 0)': 'sin(x)' } },
])('%j means what the plain keys do', (change) => {
  expect(meaningOf({ ...ROD, ...change })).toEqual(meaningOf(ROD));
});

test('a chain of equations gives each of its members the last one', () => {
  const beam = { ...ROD, equation: 'u_tt + u_xxxx = 0', basis: { degree: 5 } };
  const written = {
    boundary: ['u(0,t) = u(L,t) = 0', "u''(0,t) = u^{(2)}(L,t) = 0"],
    initial: ['u(x,0) = u_t(x,0) = sin(pi*x)'],
    exact: 'u(x,t) = t*x',
  };
  const plain = {
    boundary: { both: ['u = 0', 'u_xx = 0'] },
    initial: { u: 'sin(pi*x)', u_t: 'sin(pi*x)' },
    exact: 't*x',
  };
  expect(meaningOf({ ...beam, ...written })).toEqual(meaningOf({ ...beam, ...plain }));
});

test('the faces of a rectangle are found by their points', () => {
  const plate = {
    equation: 'u_xx + u_yy = 0',
    domain: { x: [0, 1], y: [0, 2] },
    basis: 'rbf',
    mesh: { cells: 4 },
    initial: 0,
  };
  expect(meaningOf({ ...plate, boundary: ['u(x,0) = u(0,y) = 0', 'u(1,y) = y', 'u_y(x,2) = x'] })).toEqual(
    meaningOf({ ...plate, boundary: { left: 'u = 0', bottom: 'u = 0', right: 'u = y', top: 'u_y = x' } }),
  );
});

test.each([
  [{ boundary: ['u(0,t) = 0', 'u(1,t) = 0'] }, /not an end of the domain.*The ends are x = 0 and x = L/s],
  [{ boundary: { left: 'u(L,t) = 0', right: 'u = 0' } }, /not the end that it stands under/],
  [{ boundary: { both: 'u(0,t) = 0' } }, /not every end/],
  [{ boundary: ['u = 0', 'u(L,t) = 0'] }, /does not say where it holds/],
  [{ boundary: ['u(0,t) = u(L,t)', 'u_x(0,t) = u_x(L,t)'] }, /boundary: periodic/],
  [{ initial: 'u(x,1) = x' }, /starts at t = 0/],
  [{ initial: 'u(x,0) = x', run: { start: 1, dt: 0.1, end: 2 } }, /starts at t = 1/],
  [{ initial: 'u(0,t) = 1' }, /value at a point/],
  [{ initial: 'f(x) = x' }, /is no field/],
  [{ initial: ['u(x,0) = x', 'u = 1'] }, /gives u twice/],
  [{ exact: 'u(x,0) = x' }, /at one time/],
])('%j is refused', (change, message) => {
  expect(() => discretised({ ...ROD, ...change })).toThrow(message);
});

test('a problem in S and tau is solved as it is written', async () => {
  const { x, fields } = await run({
    equation: String.raw`\frac{\partial V}{\partial \tau} = \frac{1}{2} S^2 \frac{\partial^2 V}{\partial S^2}`,
    domain: [1, 2],
    boundary: [String.raw`V(1, \tau) = e^{\tau}`, String.raw`V_S(2, \tau) = 4e^{\tau}`],
    initial: 'V(S, 0) = S^2',
    time: { kind: 'radau', order: 5 },
    mesh: { cells: 8 },
    run: { dt: 0.02, end: 0.5 },
  });
  expect(Math.max(...x.map((S, m) => Math.abs(fields.V[m] - S * S * Math.exp(0.5))))).toBeLessThan(1e-7);
});

test.each(['galerkin', 'collocation'])('a field may be called h, with %s', async (weight) => {
  const water = (h) => ({
    equation: [`${h}_t + (${h}*u)_x = 0`, `u_t + u*u_x + ${h}_x = 0`],
    domain: [0, '2*pi'],
    boundary: 'periodic',
    initial: { [h]: '1 + sin(x)/10', u: 0 },
    invariants: { mass: h },
    weight,
    mesh: { h: 'pi/8' },
    run: { dt: 0.1, end: 0.5 },
  });
  const [named, other] = [await run(water('h')), await run(water('g'))];
  for (const [m, depth] of other.fields.g.entries()) expect(named.fields.h[m]).toBeCloseTo(depth, 13);
});
