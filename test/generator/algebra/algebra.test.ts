import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differentiate } from '../../../generator/algebra/calculus.js';
import { closedForm } from '../../../generator/algebra/closed-form.js';
import { accurateEvaluator, toDouble } from '../../../generator/algebra/evaluate.js';
import { H, number, subtract, X, ZERO } from '../../../generator/algebra/expression.js';
import { Piece, XI } from '../../../generator/algebra/piece.js';
import { toPolynomial, vanishes } from '../../../generator/algebra/polynomial.js';
import { Rational } from '../../../generator/algebra/rational.js';
import { substitute } from '../../../generator/algebra/traverse.js';
import { gaussRule } from '../../../runtime/numbers/gauss.js';
import { parse, SEEDED } from '../../support.js';

const small = fc.integer({ min: -4, max: 4 });
const factor = fc.oneof(
  fc.nat(3).map((k) => `x^${k}`),
  fc.tuple(fc.constantFrom('sin', 'cos', 'exp', 'sinh'), small, small).map(([f, a, b]) => `${f}(${a}*x/2 + ${b}*h/3)`),
);
const term = fc
  .tuple(small, fc.array(factor, { minLength: 1, maxLength: 3 }))
  .map(([c, factors]) => `${c}*${factors.join('*')}`);
const inClass = fc.array(term, { minLength: 1, maxLength: 3 }).map((terms) => parse(terms.join(' + ')));
const pieceOf = (expr) => Piece.of(substitute(expr, [[X, XI]]));

test('integration undoes differentiation, exactly', () => {
  const property = fc.property(inClass, (expr) => {
    const piece = pieceOf(expr);
    expect(vanishes(piece.antiderivative().derivative().at(XI).minus(piece.at(XI)))).toBe(true);
    expect(vanishes(piece.derivative().antiderivative().at(XI).minus(piece.at(XI)).plus(piece.at(ZERO)))).toBe(true);
  });
  fc.assert(property, SEEDED);
});

test('the closed form of an integral agrees with quadrature of the integrand', () => {
  const { positions, weights } = gaussRule(14);
  const h = number(7, 10);
  const property = fc.property(inClass, (expr) => {
    const at = (s) =>
      toDouble(
        expr,
        new Map([
          [H, h],
          [X, number(Rational.parse(`${0.7 * s}`))],
        ]),
      );
    const quadrature = positions.reduce((total, s, q) => total + 0.7 * weights[q] * at(s), 0);
    expect(toDouble(closedForm(pieceOf(expr).antiderivative().at(H)), new Map([[H, h]]))).toBeCloseTo(quadrature, 11);
  });
  fc.assert(property, { ...SEEDED, numRuns: 25 });
});

test('a closed form is the value that it was made from', () => {
  fc.assert(
    fc.property(inClass, (expr) => vanishes(subtract(closedForm(toPolynomial(expr)), expr))),
    SEEDED,
  );
});

test.each([
  'sin(3*x) - 3*sin(x) + 4*sin(x)^3',
  'sech(x)^2 + tanh(x)^2 - 1',
  'sin(h/2)/sin(h) - 1/(2*cos(h/2))',
  '1/(1 + x) + x/(1 + x) - 1',
  'sqrt(20) - 2*sqrt(5)',
  'sqrt(1 + x)^3 - (1 + x)*sqrt(1 + x)',
  'exp(i*pi) + 1',
])('%s is an identity, and 1e-30 more is not', (text) => {
  expect(vanishes(parse(text))).toBe(true);
  expect(vanishes(parse(`${text} + 1e-30`))).toBe(false);
});

const FUNCTIONS =
  'exp log sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan asinh atanh erf erfc abs sqrt';

test.each([
  ...FUNCTIONS.split(' ').map((f) => `${f}(x^2)`),
  'acosh(1 + x)',
  'besseli(2, x)',
  'x^x',
  'sum(x^n/n, n, 1, 4)',
])('the derivative of %s agrees with a difference quotient', (text) => {
  const step = '1e-12';
  const at = (expr, x) => accurateEvaluator(30, new Map([[X, parse(x)]]))(expr);
  const quotient = at(parse(text), `0.6 + ${step}`)
    .minus(at(parse(text), `0.6 - ${step}`))
    .div(step)
    .div(2);
  expect(
    at(differentiate(parse(text), 1), '0.6')
      .minus(quotient)
      .abs()
      .toNumber(),
  ).toBeLessThan(1e-15);
});

test('evaluation keeps its digits where a hundred of them cancel', () => {
  const value = accurateEvaluator(20, new Map([[H, parse('1e-25')]]))(parse('(cos(h) - 1 + h^2/2)/h^4'));
  expect(value.toString()).toBe('0.041666666666666666667');
});

test.each(['gamma(1/2)^2 - pi', 'gamma(1/3)*gamma(2/3) - 2*pi/sqrt(3)', 'besseli(1/2, 3) - sqrt(2/(3*pi))*sinh(3)'])(
  '%s is zero to 40 digits',
  (text) => {
    expect(Math.abs(toDouble(parse(text)))).toBeLessThan(1e-37);
  },
);
