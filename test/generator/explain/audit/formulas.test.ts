import nerdamer from 'nerdamer';
import { describe, expect, onTestFinished, test } from 'vitest';
import { audit } from '../../../../workbench/index.js';
import { HEAT } from '../../../support.js';
import { judged, onLine } from './claims.js';

const EULER = { basis: 'finite-difference', time: { kind: 'theta', theta: 0 } };
const TRANSPORT = onLine('u_t + u*u_x = 0', EULER);
const LEAPFROG = onLine('u_t + u_x = 0', { ...EULER, time: { kind: 'multistep', alpha: [1, 0, -1], beta: [0, 2, 0] } });
const WENDLAND = { ...HEAT, basis: { kind: 'rbf', kernel: 'max(0, 1 - r)^4*(4*r + 1)', shape: 1 } };
const CAPUTO = { ...HEAT, equation: 'caputo(u, alpha) = u_xx', parameters: { alpha: 0.5 } };

test.each([
  ['right', HEAT, { piece: 0, printed: 'max(0, 1 - s)^3/6' }],
  ['right', HEAT, { piece: 0, printed: 'abs(xi - h)^3/(6*h^3)' }],
  ['wrong', HEAT, { piece: 0, printed: 'max(0.001, 1 - s)^3/6' }],
  ['wrong', HEAT, { piece: 0, printed: 'if(abs(s - 0.3) < 1e-5, 0, (1 - s)^3/6)' }],
  ['right', HEAT, { knot: 'u_x', printed: ['-1/(2*sqrt(h^2))', 0, null] }],
  ['wrong', HEAT, { knot: 'u_x', printed: ['-1/(2*min(h, 3))', 0, null] }],
  ['wrong', HEAT, { relation: 'abs(u_r - u_l) - h*(ux_l + 4*ux_c + ux_r)/3' }],
  ['right', HEAT, { relation: 'abs(u_r - u_l) - h*abs(ux_l + 4*ux_c + ux_r)/3' }],
  ['right', TRANSPORT, { amplification: '1 - i*u*dt/h*sqrt(1 - cos(theta)^2)' }],
  ['wrong', TRANSPORT, { amplification: '1 - i*abs(u)*dt/h*sin(theta)' }],
  ['wrong', TRANSPORT, { amplification: '1 - 2*i*u*dt/h*sin(theta/2)*sqrt((1 + abs(cos(theta)))/2)' }],
  ['wrong', TRANSPORT, { amplification: '1 - i*u*dt/h*sin(theta)*asin(sin(theta))/theta' }],
  ['wrong', TRANSPORT, { amplification: '1 - i*u*dt/h*sin(theta)*atan(tan(theta))/theta' }],
  ['wrong', TRANSPORT, { amplification: '1 - i*u*dt/h*sin(min(theta, 3.14))' }],
  ['right', LEAPFROG, { amplification: '-i*w + sqrt(1 - w^2)', where: { w: 'dt/h*sin(theta)' } }],
  ['wrong', LEAPFROG, { amplification: '-i*w + sqrt(abs(1 - w^2))', where: { w: 'dt/h*sin(theta)' } }],
  ['right', WENDLAND, { kernel: 1, printed: '-20*r*max(0, 1 - r)^3' }],
  ['wrong', WENDLAND, { kernel: 1, printed: '-20*r*(1 - r)^3' }],
  ['right', CAPUTO, { caputo: 1, printed: ['if(j < 1, 1, (j + 1)^(1 - alpha) - j^(1 - alpha))', null] }],
  ['wrong', CAPUTO, { caputo: 1, printed: ['(min(j, 30) + 1)^(1 - alpha) - min(j, 30)^(1 - alpha)', null] }],
  ['right', TRANSPORT, { stencil: 'u_x', order: 2, printed: ['-1/(2*abs(h))', 0, '(1 + h)/(2*h + 2*h^2)'] }],
  [
    'right',
    TRANSPORT,
    { stencil: 'u_x', order: 4, factor: '1/h', printed: ['0.0833', '-0.6667', 0, '0.6667', '-0.0833'] },
  ],
  [
    'wrong',
    TRANSPORT,
    { stencil: 'u_x', order: 4, factor: '1/h', printed: ['0.0833', '-0.6767', 0, '0.6767', '-0.0833'] },
  ],
  ['wrong', TRANSPORT, { stencil: 'u_x', order: 2, factor: '(1 + h)/(2*h)', printed: [-1, 0, 1] }],
])('%#: each symbol is tested over its own range (%s)', async (verdict, scheme, claim) => {
  expect((await judged(scheme, claim)).verdict).toBe(verdict);
});

describe('the old level of u_t + u u_x = 0, by cubic collocation', () => {
  const scheme = onLine('u_t + u*u_x = 0', {
    basis: { degree: 3, scale: 6 },
    weight: 'collocation',
    linearisation: 'lagged',
  });
  const where = { a: '3*dt*u/(2*h)', b: '1 - dt*u_x/2', Z: '3*dt*(u_m1 + 4*u_p0 + u_p1)/(2*h)' };

  test.each([
    ['right', ['1 + a', 4, '1 - a']],
    ['right', ['b', '4*b', 'b']],
    ['right', ['(1 + a + b)/2', '2 + 2*b', '(1 - a + b)/2']],
    ['right', ['h*(1 + a + b)', 'h*(4 + 4*b)', 'h*(1 - a + b)']],
    ['right', ['1 + Z', 4, '1 - Z']],
    ['right', ['b', null, null]],
    ['wrong', ['1 - a', 4, '1 + a']],
    ['wrong', ['1 + 2*a', 4, '1 - 2*a']],
    ['wrong', ['b', 4, 'b']],
    ['wrong', ['1 + 2*a', null, null]],
    ['undecided', [1, 4, 1]],
  ])('is %s as %j', async (verdict, printed) => {
    expect((await judged(scheme, { recurrence: 'n', where, printed })).verdict).toBe(verdict);
  });

  test('and by Galerkin with hat functions', async () => {
    const galerkin = { ...scheme, basis: { degree: 1 }, weight: 'galerkin' };
    const verdictOf = async (printed) => (await judged(galerkin, { recurrence: 'n', printed })).verdict;
    expect(await verdictOf(['h/6 + dt*(u_m1 + u_p0)/12', '2*h/3', 'h/6 - dt*(u_p0 + u_p1)/12'])).toBe('right');
    expect(await verdictOf(['h/6 + dt*(u_m1 + 2*u_p0)/12', '2*h/3', 'h/6 - dt*(2*u_p0 + u_p1)/12'])).toBe('wrong');
  });
});

test("a host program's variables and settings in nerdamer neither matter nor change", async () => {
  nerdamer.setVar('xi', 2);
  nerdamer.setVar('h', 'y + 1');
  nerdamer.set('PARSE2NUMBER', true);
  onTestFinished(() => {
    nerdamer.clearVars();
    nerdamer.set('PARSE2NUMBER', false);
  });
  const state = () => [nerdamer.getVars(), nerdamer.expressions(), nerdamer.get('PARSE2NUMBER')];
  const before = state();
  const { claims } = await audit(HEAT);
  expect(new Set(claims.filter(({ method }) => method === 'nerdamer').map(({ verdict }) => verdict))).toEqual(
    new Set(['right']),
  );
  expect(state()).toEqual(before);
});
