import { erf as erfOfMathjs, gamma as gammaOfMathjs } from 'mathjs';
import { describe, expect, test } from 'vitest';
import { partial } from '../../../generator/algebra/calculus.js';
import { closedFormTable } from '../../../generator/algebra/closed-form-table.js';
import { evaluator, toDouble } from '../../../generator/algebra/evaluate.js';
import { call, number, X } from '../../../generator/algebra/expression.js';
import { ELEMENTARY } from '../../../generator/algebra/functions.js';
import { toText } from '../../../generator/algebra/print.js';
import { substitute } from '../../../generator/algebra/traverse.js';
import { parseClosedForms } from '../../../runtime/format-1/closed-form-text.js';
import { besselI, erf, erfc, gammaFunction } from '../../../runtime/index.js';
import { evaluateClosedForms } from '../../../runtime/numbers/closed-forms.js';
import { LongNumbers } from '../../../runtime/numbers/long.js';
import { parse, relativeError } from '../../support.js';

/** In eighths, which every number type holds exactly. */
const EIGHTHS = [-43, -13, -3, 1, 5, 11, 21, 70];

describe.each([...ELEMENTARY])('%s', (name, entry) => {
  const { arity, derivative, atZero, spelling, inRuntime, inDoubles, isDoubleOnly } = entry;
  const others = arity === 2 ? [number(2)] : [];
  const formula = call(name, ...others, X);
  const precise = (expr, x) => evaluator(90, new Map([[X, x]]))(expr);
  const places = EIGHTHS.filter((k) => precise(formula, number(k, 8)).isFinite());

  test('the generator and the runtime agree on its values in doubles', () => {
    const emitted = inRuntime
      ? { besselI, erf, erfc, gammaFunction }[spelling.typescript]
      : Math[spelling.typescript?.replace('Math.', '')];
    const evaluators = [emitted, inDoubles].filter((own) => own);
    expect(places.length * evaluators.length).toBeGreaterThan(2);
    for (const k of places)
      for (const evaluate of evaluators)
        expect(
          relativeError(
            evaluate(...others.map((own) => toDouble(own)), k / 8),
            precise(formula, number(k, 8)).toNumber(),
          ),
        ).toBeLessThan(2e-14);
  });

  if (spelling.typescript && !isDoubleOnly)
    test('they agree in arbitrary precision', () => {
      const real = new LongNumbers(256);
      for (const k of places) {
        const value = real.apply(name, ...others.map((own) => real.from(toDouble(own))), real.from(k / 8));
        const error = precise(formula, number(k, 8)).minus(precise(number(value, real.one), X));
        expect(error.abs().toNumber()).toBeLessThan(1e-70);
      }
    });

  if (derivative)
    test('its derivative is the limit of difference quotients', () => {
      for (const k of places) {
        const [below, above] = [-1n, 1n].map((side) =>
          precise(formula, number(BigInt(k) * 10n ** 20n + side, 8n * 10n ** 20n)),
        );
        const error = above
          .minus(below)
          .times('4e20')
          .minus(precise(partial(formula, X), number(k, 8)));
        expect(error.abs().toNumber()).toBeLessThan(1e-30);
      }
    });

  if (arity === 1)
    test('it is folded at 0 exactly if its value there is 0 or 1', () => {
      const value = precise(formula, number(0)).toNumber() + 0;
      expect(atZero).toBe([0, 1].includes(value) ? value : undefined);
    });
});

test('erf and gamma agree with those of mathjs', () => {
  for (const k of EIGHTHS) {
    expect(relativeError(toDouble(call('erf', number(k, 8))), erfOfMathjs(k / 8))).toBeLessThan(1e-14);
    expect(relativeError(toDouble(call('gamma', number(k, 8))), gammaOfMathjs(k / 8))).toBeLessThan(1e-13);
  }
});

test.each([
  '(sin(h) - h + h^3/6)/(h^5*cosh(2*h)^2)',
  '123456789012345678901234567891*(exp(h) - 1 - h)/(7*h^2) - pi',
  'cot(h)*sqrt(2 + h) - 1/h^(3/2) + 2^(-h)*tanh(h)',
  '-1/(1 - cos(h))^2',
  '0',
])('%s keeps its digits as a table of closed forms, and as the text of format 1', (text) => {
  const expr = parse(text);
  const value = evaluator(200, new Map())(substitute(expr, [[parse('h'), number(1, 2 ** 30)]])).toNumber();
  const stored = JSON.parse(JSON.stringify(closedFormTable([expr], new Map())));
  for (const table of [stored, parseClosedForms([toText(expr)])])
    expect(evaluateClosedForms(table, {}, 2 ** -30)).toEqual([value]);
});
