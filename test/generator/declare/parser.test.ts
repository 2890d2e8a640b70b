import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, call, jet, multiply, number, power, symbol } from '../../../generator/algebra/expression.js';
import { toText } from '../../../generator/algebra/print.js';
import { Refusal } from '../../../generator/declare/errors.js';
import { inferFields } from '../../../generator/declare/fields.js';
import { Subscripts } from '../../../generator/declare/subscripts.js';
import { parse, SEEDED } from '../../support.js';

const names = { parameters: { a: 1, ε: 2, x_0: 3 }, fields: ['u', 'v'] };
const read = (text) => parse(text, names);

const SPELLINGS = {
  plain: { times: '*', power: (base, n) => `${base}^${n}`, jet: (f, d) => `${f}_${d}`, minus: '-' },
  python: {
    times: ' * ',
    power: (base, n) => `${base}**${n}`,
    jet: (f, d) => `diff(${f}, ${[...d].join(', ')})`,
    minus: '-',
  },
  paper: { times: ' ', power: (base, n) => `${base}^{${n}}`, jet: (f, d) => `${f}_{${d}}`, minus: '-' },
  latex: {
    times: '\\,',
    power: (base, n) => `${base}^{${n}}`,
    jet: (f, d) => `\\frac{\\partial^{${d.length}} ${f}}{${[...d].map((by) => `\\partial ${by}`).join(' ')}}`,
    minus: '-',
    over: (top, bottom) => `\\frac{${top}}{${bottom}}`,
  },
  leibniz: {
    times: ' ',
    power: (base, n) => `${base}^${n}`,
    jet: (f, d) => `∂${'⁰¹²³⁴'[d.length]}${f}/${[...d].map((by) => `∂${by}`).join('')}`,
    minus: '−',
  },
  matlab: {
    times: '.*',
    power: (base, n) => `${base}.^${n}`,
    jet: (f, d) => `d${d.length}${f}/${[...d].map((by) => `d${by}`).join('')}`,
    minus: '-',
    over: (top, bottom) => `(${top})./(${bottom})`,
  },
  mathematica: {
    times: ' ',
    power: (base, n) => `${base}^${n}`,
    jet: (f, d) => `D[${f}[x, t], {x, ${d.replaceAll('t', '').length}}${d.endsWith('t') ? ', t' : ''}]`,
    minus: '-',
    sech: (z, n) => `Sech[${z}]^${n}`,
  },
  sympy: {
    times: '*',
    power: (base, n) => `${base}**${n}`,
    jet: (f, d) => `${f}(x, t).diff(${[...d].join(', ')})`,
    minus: '-',
    sech: (z, n) => `sp.sech(${z})**${n}`,
  },
  unicode: {
    times: '·',
    power: (base, n) => base + '⁰¹²³⁴'[n],
    jet: (f, d) => f + d.replaceAll('x', 'ₓ').replaceAll('t', 'ₜ'),
    minus: '−',
  },
};

/** A tree, as its value and as a function from a spelling to its text. */
const { tree } = fc.letrec((tie) => ({
  leaf: fc.oneof(
    fc.constantFrom('a', 'ε', 'x').map((name) => ({ value: symbol(name), text: () => name })),
    fc.tuple(fc.constantFrom('u', 'v'), fc.integer({ min: 1, max: 3 }), fc.nat(1)).map(([field, dx, dt]) => ({
      value: jet(field, dx, dt),
      text: (s) => s.jet(field, 'x'.repeat(dx) + 't'.repeat(dt)),
    })),
  ),
  tree: fc.oneof(
    { maxDepth: 4 },
    tie('leaf'),
    fc.tuple(tie('tree'), tie('tree')).map(([p, q]) => ({
      value: add(p.value, multiply(number(-1), q.value)),
      text: (s) => `${p.text(s)} ${s.minus} (${q.text(s)})`,
    })),
    fc.tuple(fc.integer({ min: 2, max: 9 }), tie('leaf'), tie('tree')).map(([n, p, q]) => ({
      value: multiply(number(n), p.value, q.value),
      text: (s) => [n, p.text(s), `(${q.text(s)})`].join(s.times),
    })),
    fc
      .tuple(tie('tree'), fc.integer({ min: 2, max: 4 }))
      .map(([p, n]) => ({ value: power(p.value, n), text: (s) => s.power(`(${p.text(s)})`, n) })),
    fc.tuple(tie('tree'), fc.integer({ min: 2, max: 4 })).map(([p, n]) => ({
      value: power(call('sech', p.value), n),
      text: (s) => s.sech?.(p.text(s), n) ?? `${s.power('sech', n)}(${p.text(s)})`,
    })),
    fc.tuple(tie('tree'), tie('leaf')).map(([p, q]) => ({
      value: multiply(p.value, power(add(number(1), q.value), -1)),
      text: (s) => s.over?.(p.text(s), `1 + ${q.text(s)}`) ?? `(${p.text(s)})/(1 + ${q.text(s)})`,
    })),
  ),
}));

test.each(Object.entries(SPELLINGS))(
  'a random expression in the %s spelling reads back as the same tree',
  (_, spelling) => {
    fc.assert(
      fc.property(tree, ({ value, text }) => read(text(spelling)) === value),
      { ...SEEDED, numRuns: 300 },
    );
  },
);

test('what the printer writes reads back as the same tree', () => {
  fc.assert(
    fc.property(tree, ({ value }) => read(toText(value)) === value),
    { ...SEEDED, numRuns: 300 },
  );
});

test('no text makes the parser throw anything but an input error', () => {
  const pieces =
    "u v x t a ε e i 0 1 2.5 1e999 1e-3 _x _{xt} ' ² ⁻¹ ( ) [ ] { } | , + - * / ^ ** = < and sin gamma diff if sum besseli frozen explicit constructor \\ _ √ ½ " +
    '∂ d du dx d2u \\frac \\partial \\sqrt \\dot \\left \\text \\begin{cases} \\end{cases} \\\\ & $ . .diff( @ : lambda np. D[ Derivative Piecewise Eq( |_{x= ^{(4)} {u} (x,t) 2j';
  const soup = fc.array(fc.constantFrom(...pieces.split(' '), ' '), { maxLength: 14 }).map((parts) => parts.join(''));
  const deep = fc
    .constantFrom('(', '|u+', 'sin ', 'sin^', 'u(', '-', '\\frac{', '∂_x ', 'D[')
    .map((text) => text.repeat(20_000));
  const property = fc.property(
    fc.oneof(
      { weight: 300, arbitrary: soup },
      { weight: 100, arbitrary: fc.string({ unit: 'binary' }) },
      { weight: 1, arbitrary: deep },
    ),
    (text) => {
      try {
        expect(read(text).kind).toBeDefined();
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 8000 });
});

test.each([
  ['6uu_x', '6*u*u_x'],
  ['6u^2u_x', '6*u^2*u_x'],
  ['u_xv_x', 'u_x*v_x'],
  ['uv^2', 'u*v^2'],
  ['u(1 - u)', 'u*(1 - u)'],
  ['(u^2)_xx', '2*u_x^2 + 2*u*u_xx'],
  ["u'' + u′", 'u_xx + u_x'],
  ['diff(u, x, 3)', 'u_xxx'],
  ['u_tx', 'u_xt'],
  ['2|u|^2u', '2*u^3'],
  ['|u||v|', 'abs(u)*abs(v)'],
  ['-u^2', '-(u^2)'],
  ['e^-x', 'exp(-x)'],
  ['2e^{-ax}', '2*exp(-a*x)'],
  ['\\epsilon u + ϵ', 'ε*u + ε'],
  ['x₀ + x_{0}', '2*x_0'],
  ['u(x, t) + sin u', 'u + sin(u)'],
  ['½u + 0.1', 'u/2 + 1/10'],
  ['u/2/a', 'u/(2*a)'],
  ['u(1 - t)', 'u*(1 - t)'],
  ['u(t, 1)', 'u(1, t)'],
  ['u(t - a)', 'u(x, t - a)'],
  ["u'(1, t)", 'u_x(1, t)'],
  ['(u(2x, t - 1))_x', '2*u_x(2*x, t - 1)'],
  ['integral(u^2, s, 0, 1)', 'integral(u(s, t)^2, s, 0, 1)'],
  ['integral(u(x - s), s, 0, x)', 'integral(u(x - s, t), s, 0, x)'],
  ['integral(u(s), s, 0, t)', 'integral(u(x, s), s, 0, t)'],
  ['diff(integral(exp(s - t)*u(x, s), s, 0, t), x)', 'integral(exp(s - t)*u_x(x, s), s, 0, t)'],
])('%s is %s', (text, plain) => {
  expect(read(text)).toBe(read(plain));
});

test.each([
  ['1/2u', /\(1\/2\)\*u or 1\/\(2\*u\)/, [0, 4]],
  ['a^u^2', /ambiguous/, [0, 3]],
  ['e^2x', /exp\(2\)\*x or exp\(2\*x\)/, [0, 4]],
  ['u^2_x', /ambiguous/, [0, 5]],
  ['u + uxx', /derivative of u/, [4, 7]],
  ['u(0)', /takes no arguments/, [0, 4]],
  ['u(t/2)', /takes no arguments/, [0, 6]],
  ["u'(0)", /takes no arguments/, [0, 5]],
  ['integral(u(s), s, 0, 1 + t)', /takes no arguments/, [9, 13]],
  ['integral(u)', /two limits/, [8, 9]],
  ['sin^-1(x)', /inverse/, [0, 6]],
  ['sin 2x', /where the argument ends/, [0, 5]],
  ['u + mu', /Unknown name mu/, [4, 6]],
  ['a_x', /constant/, [0, 3]],
  ['2*(u + 1', /never closed/, [2, 3]],
  ['u 2', /no operator/, [2, 3]],
  ['1/0', /Division by zero/, [2, 3]],
])('%s is refused, with a marker', (text, reason, span) => {
  expect(() => read(text)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(reason), place: expect.objectContaining({ span }) }),
  );
});

test.each([
  [['u_t + 6uu_x = 0'], ['u']],
  [['iψ_t + ψ_xx = 0'], ['ψ']],
  [
    ['u_t = w_xx', 'v = u_x', 'w = v'],
    ['u', 'w', 'v'],
  ],
  [['diff(E, t) = (E^2)_x'], ['E']],
  [['(q + q^3)_t = (q^2)_xx'], ['q']],
])('the fields of %s are %s', (equations, fields) => {
  expect(
    inferFields(
      equations.map((text) => [text, []]),
      equations.length,
      (name) => ['x', 't'].includes(name),
      new Subscripts(),
    ),
  ).toEqual(fields);
});

test.each([
  'u_x(1, t)',
  'u(x, t - a)',
  'integral(x*u(x, t), x, 0, 1)',
  'integral(u(s, t), s, 0, x)',
  'integral(v(x, s), s, 0, t)',
])('%s is printed so that it reads back', (text) => {
  expect(toText(read(toText(read(text))))).toBe(toText(read(text)));
  expect(toText(read(text))).toContain(text.slice(0, 4));
});
