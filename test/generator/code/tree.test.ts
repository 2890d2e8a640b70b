import fc from 'fast-check';
import { expect, test } from 'vitest';
import { T, X } from '../../../generator/algebra/expression.js';
import { withSharing } from '../../../generator/code/functions/formulas.js';
import { variableOf } from '../../../generator/code/functions/variables.js';
import { freeVariables, operationCount, typeOf } from '../../../generator/code/tree/queries.js';
import { declare, lambda, loop, returning, store } from '../../../generator/code/tree/statements.js';
import {
  element,
  integer,
  literal,
  operation,
  plus,
  times,
  VECTOR,
  variable,
} from '../../../generator/code/tree/values.js';
import { toJavaScript } from '../../../generator/targets/typescript/module.js';
import { loadAssembler } from '../../../generator/targets/wasm/assemble.js';
import { FunctionPrinter } from '../../../generator/targets/wasm/printer.js';
import * as runtime from '../../../runtime/index.js';
import { compiled } from '../../../workbench/pipeline/compiled.js';
import { parse, SEEDED } from '../../support.js';

const [a, b, c] = ['a', 'b', 'c'].map((name) => variable(name));

function inJavaScript(parameters, body) {
  const f = variable('f', 'contract');
  const definitions = [{ ...declare(f, lambda(parameters, body)), doc: '' }];
  const exports = {};
  new Function('exports', 'require', toJavaScript({ types: [], definitions, exports: [f] }))(exports, () => runtime);
  return exports.f;
}

test('variables are free unless a declaration, a loop or a function binds them', () => {
  const [k, v] = [variable('k', 'integer'), variable('v', VECTOR)];
  const sweep = loop(k, integer(0), integer(3), [declare(b, times(a, a, k)), store(element(v, k), b, '+')]);
  expect(freeVariables([sweep])).toEqual(new Set([a, v]));
  expect(freeVariables([declare(a, c), sweep, returning(b)])).toEqual(new Set([b, c, v]));
  expect(freeVariables([lambda([a], [sweep])])).toEqual(new Set([v]));
  expect(operationCount([sweep])).toBe(3);
  expect([plus([k, integer(1)]), times(k, a), element(v, k)].map(typeOf)).toEqual(['integer', 'real', 'real']);
});

test('a function drops the declarations that it does not need', () => {
  expect(lambda([], [declare(a, literal(1)), declare(b, a), declare(c, a), returning(c)]).body).toHaveLength(3);
});

test('variables of the same name stay apart, and no name is barred', () => {
  const [outer, inner, keyword] = ['x', 'x', 'class'].map((name) => variable(name));
  const body = [declare(inner, plus([outer, literal(1)])), declare(keyword, times(outer, inner)), returning(keyword)];
  expect(inJavaScript([outer], body)(3)).toBe(12);
});

test('both targets keep the order of the operations, to the last bit', async () => {
  const assemble = await loadAssembler();
  const point = [0.1, 1 / 3, -7e-3];
  const apply = { '+': (p, q) => p + q, '*': (p, q) => p * q, '/': (p, q) => p / q };
  // Each tree comes with its value, computed as it is drawn.
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...[a, b, c].map((leaf, k) => [leaf, point[k]]), [literal(0.7), 0.7], [literal(1e16), 1e16]),
      tie('tree').map(([node, value]) => [operation('negate', node), -value]),
      fc
        .tuple(fc.constantFrom('+', '*', '/'), fc.array(tie('tree'), { minLength: 2, maxLength: 4 }))
        .map(([operator, operands]) => [
          operation(operator, ...operands.map(([node]) => node)),
          operands.map(([, value]) => value).reduce((p, q) => apply[operator](p, q)),
        ]),
    ),
  }));
  const property = fc.property(tree, ([node, value]) => {
    expect(inJavaScript([a, b, c], [returning(node)])(...point)).toBe(value);
    const text = new FunctionPrinter([a, b, c]).print([returning(node)]);
    const bytes = assemble(`(func (export "f") (param $a f64) (param $b f64) (param $c f64) (result f64) ${text})`);
    expect(new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports.f(...point)).toBe(value);
  });
  fc.assert(property, SEEDED);
});

test.each([
  ['(-x)^(2*t) - x^7/3', (x, t) => (-x) ** (2 * t) - x ** 7 / 3],
  ['1/(3*(x + t)) - sech(x)^2/t^2', (x, t) => 1 / (3 * (x + t)) - 1 / (Math.cosh(x) * t) ** 2],
  ['if(x < t and t <= 2, sqrt(x + t), 0) + max(x, t)*sqrt(x + t)', (x, t) => (1 + t) * Math.sqrt(x + t)],
  ['sum(x^j/gamma(j + 1), j, 0, 20)', (x) => Math.exp(x)],
])('%s has its value, both printed and as closures', (text, expected) => {
  const { statements, values } = withSharing([parse(text)]);
  const printed = inJavaScript([X, T].map(variableOf), [...statements, returning(values[0])])(0.3, 1.5);
  expect(printed).toBeCloseTo(expected(0.3, 1.5), 13);
  expect(compiled(parse(text), [X, T])([0.3, 1.5])).toBe(printed);
});
