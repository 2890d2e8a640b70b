/** True claims of every subject, from textbooks, and a property of them: no rearrangement is wrong, and no slip is right. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { HEAT } from '../../../support.js';
import { judged, onLine } from './claims.js';

const HATS = { ...HEAT, basis: { degree: 1 } };
const THETA = { ...HEAT, basis: 'finite-difference', time: { kind: 'theta', theta: 0.75 } };
const LAGGED = onLine('u_t + u*u_x = u_xx', {
  basis: { degree: 3, scale: 6 },
  weight: 'collocation',
  linearisation: 'lagged',
});
const LEAPFROG = onLine('u_t + u_x = 0', {
  basis: 'finite-difference',
  time: { kind: 'multistep', alpha: [1, 0, -1], beta: [0, 2, 0] },
});
const KDV = onLine('u_t + 6*u*u_x + u_xxx = 0');
const CAPUTO = { ...HEAT, equation: 'caputo(u, alpha) = u_xx', parameters: { alpha: 0.4 } };

/**
 * A scheme, a claim with F in place of one of its formulas, that formula, and a symbol of it with a value inside its range.
 * A slip in any number between braces makes the claim false.
 */
const CLAIMS = [
  [HATS, { integral: [0, 0], printed: [['F', 'h/6'], null] }, 'h/{3}', 'h', 2],
  [HATS, { ends: [0, 1], printed: [[null, 'F'], null] }, '-{1}/h', 'h', 0.05],
  [HEAT, { row: [1, 1], printed: [null, null, 'F', null, null, null, null] }, '-{15}/({120}*h)', 'h', 1.5],
  [
    { ...HEAT, basis: { kind: 'trigonometric-b-spline', degree: 2 } },
    { knot: 'u', printed: ['F', null] },
    '{1}/({2}*cos(h/{2}))',
    'h',
    0.95,
  ],
  [HEAT, { piece: 1, printed: 'F' }, '({4} - {6}*s^2 + {3}*s^3)/6', 's', 0.97],
  [HEAT, { piece: 0, printed: 'F' }, 'max(0, {1} - s)^{3}/{6}', 's', 0.02],
  [
    THETA,
    { stencil: 'u_xx', order: 4, printed: ['-1/(12*h^2)', 'F', '-5/(2*h^2)', '4/(3*h^2)', '-1/(12*h^2)'] },
    '{4}/({3}*h^2)',
    'h',
    3,
  ],
  [HEAT, { relation: 'h^2*(uxx_l + 4*uxx_c + uxx_r) - F' }, '{6}*(u_l - {2}*u_c + u_r)', 'u_c', -2],
  [
    LAGGED,
    { recurrence: 'n+1', printed: ['F', '4 + 6*dt/h^2', '1 + 3*dt*u/(2*h) - 3*dt/h^2'] },
    '{1} - {3}*dt*u/(2*h) - {3}*dt/h^2',
    'u',
    -1,
  ],
  [
    LAGGED,
    { recurrence: 'n', printed: ['F', '4 - 2*dt*u_x - 6*dt/h^2', '1 - dt*u_x/2 + 3*dt/h^2'] },
    '{1} - dt*u_x/{2} + {3}*dt/h^2',
    'u_x',
    -4,
  ],
  [THETA, { amplification: 'F', where: { w: 'dt*sin(theta/2)^2/h^2' } }, '({1} - w)/(1 + {3}*w)', 'theta', 3],
  [LEAPFROG, { amplification: 'F', where: { w: 'dt*sin(theta)/h' } }, 'sqrt({1} - w^2) - {1}*i*w', 'theta', 2],
  [KDV, { solution: 'F' }, '{2}*sech(x - {4}*t)^{2}', 'x', 9.5],
  [onLine('u_t + u*u_x = 0'), { solution: 'F' }, 'if(x < {2}*t, {3}, {1})', 'x', -9],
  [
    onLine('u_t + (u^2)_x + (u^2)_xxx = 0', { domain: [-10, 300] }),
    { solution: 'F' },
    'if(abs(x - t) < {2}*pi, {4}/3*cos((x - t)/{4})^2, 0)',
    't',
    1.95,
  ],
  [onLine('i*u_t + u_xx + 2*|u|^2*u = 0'), { solution: 'F' }, '{1}*sech(x - {4}*t)*exp(i*({2}*x - {3}*t))', 't', 0.03],
  [KDV, { invariant: 'F' }, '{2}*u^{3} - u_x^2', 'u_x', -3],
  [
    onLine('u_tt = u_xx - sin(u)', { boundary: { both: ['u_x = 0'] }, initial: { u: 1, u_t: 0 } }),
    { invariant: 'F' },
    'u_t^2 + {1}*u_x^2 - {2}*cos(u)',
    'u_t',
    -2,
  ],
  [
    { ...HEAT, basis: { kind: 'rbf', kernel: 'sqrt(1 + r^2)', shape: 2 } },
    { kernel: 1, printed: 'F' },
    '{4}*r/sqrt({1} + {4}*r^2)',
    'r',
    7,
  ],
  [CAPUTO, { caputo: 1, printed: ['F', null] }, '(j + {1})^({1} - alpha) - j^(1 - alpha)', 'alpha', 0.95],
];

/** Each is the formula f again, for any value of the symbol z. */
const REARRANGEMENTS = [
  (f) => f,
  (f, z) => `(${f})*(sin(${z})^2 + cos(${z})^2)`,
  (f, z) => `((${f})*(3 + ${z}^2) - (${f}))/(2 + ${z}^2)`,
  (f) => `(${f})*log(6)/(log(2) + log(3))`,
  (f, z, at) => `(${f}) + max(${z}, ${at}) + min(${z}, ${at}) - ${z} - (${at})`,
  (f, z, at) => `(${f}) + abs(${z} - (${at})) - sqrt((${z} - (${at}))^2)`,
  (f, z, at) => `if(${z} < ${at}, ${f}, (${f})*(cosh(${z})^2 - sinh(${z})^2))`,
];

/** Each is false only on a small part of the range of z. */
const LOCAL_SLIPS = [
  (f, z, at) => `(${f}) + max(0, 1e-3 - abs(${z} - (${at})))`,
  (f, z, at) => `if(abs(${z} - (${at})) < 1e-4, (${f}) + ${z}^2, ${f})`,
  (f, z, at) => `(${f}) + exp(-1e9*(${z} - (${at}))^2)`,
];

const NUMBER_SLIPS = [(n) => `(${n} + 1)`, (n) => `(${n} + 1e-9)`, (n) => `(${n}*10)`, (n) => `(${n}*3/4)`];

/** The formula with a slip in one of its marked numbers, or in none. */
function written(template, slip = (n) => n, which = 0) {
  const count = template.match(/\{/g).length;
  let k = 0;
  return template.replace(/\{(\d+)\}/g, (_, n) => (k++ === which % count ? slip(n) : n));
}

export const CLAIM_COUNT = CLAIMS.length;

export function verdictProperty(index) {
  const [scheme, claim, template, z, at] = CLAIMS[index];
  const verdictOf = async (formula) => {
    const own = JSON.parse(JSON.stringify(claim).replace(/\bF\b/, `(${formula})`));
    return [formula, (await judged(scheme, own)).verdict];
  };
  const slipped = fc.oneof(
    fc.tuple(fc.constantFrom(...NUMBER_SLIPS), fc.nat(5)).map(([slip, which]) => written(template, slip, which)),
    fc.constantFrom(...LOCAL_SLIPS).map((slip) => slip(written(template), z, at)),
  );
  return fc.asyncProperty(fc.constantFrom(...REARRANGEMENTS), slipped, async (rearrange, falsehood) => {
    // More is asked than that they are never wrong and never right: none of these may be undecided either.
    expect(await verdictOf(rearrange(written(template), z, at))).toEqual([expect.anything(), 'right']);
    expect(await verdictOf(rearrange(falsehood, z, at))).toEqual([expect.anything(), 'wrong']);
  });
}
