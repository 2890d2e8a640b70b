/** A radial kernel: by name or as an expression in r, with its shape and its polynomial part. */

import { z } from 'zod';
import {
  add,
  call,
  divide,
  type Expr,
  HALF,
  multiply,
  negate,
  number,
  ONE,
  ownSymbol,
  power,
  subtract,
  sum,
  ZERO,
} from '../../algebra/expression.js';
import { toPolynomial } from '../../algebra/polynomial.js';
import { toText } from '../../algebra/print.js';
import { isCall } from '../../algebra/switches.js';
import { dependsOn, rewrite, subexpressions } from '../../algebra/traverse.js';
import { nearest, type Path, Refusal } from '../../declare/errors.js';
import { folded } from '../../declare/keys.js';
import { formula } from '../../declare/schema.js';
import type { Scope } from '../../declare/scope.js';
import { R, type Smoothness, smoothnessOf } from './radial-smoothness.js';

/** The factor of r. */
export const SHAPE = ownSymbol('shape');
const HIGHEST_POLYNOMIAL = 20;
const HIGHEST_OPTION = 21;

/** A condition number that `grows` is that of ten cells, and is raised on a finer mesh. */
type Shape = Expr | 'cross-validation' | { readonly condition: Expr; readonly grows?: boolean };

export interface RadialKernel extends Smoothness {
  readonly name: string;
  /** In r, before the shape multiplies that. */
  readonly formula: Expr;
  readonly shape: Shape;
  /** The degree of the polynomial part, if there is one. */
  readonly polynomial?: number;
}

export const kernelOptions = {
  kernel: z.string().optional(),
  shape: z.union([formula, z.strictObject({ condition: formula })]).optional(),
  power: formula.optional(),
  smoothness: formula.optional(),
  polynomial: formula.optional(),
};

type Options = z.output<z.ZodObject<typeof kernelOptions>>;

/** Wendland's function: (1 - r)^(k + 2), integrated k times against s from r to 1: positive definite up to three dimensions, and C^2k. */
function wendland(k: number): Expr {
  // The multipliers of (1 - r)^(lowest + j); each integration multiplies by s = 1 - (1 - r) first.
  let [lowest, terms] = [k + 2, [ONE]];
  for (; lowest < 2 * k + 2; lowest++)
    terms = [...terms, ZERO].map((term, j, all) => divide(subtract(term, all[j - 1] ?? ZERO), number(lowest + j + 1)));
  const rest = subtract(ONE, R);
  const factor = toPolynomial(divide(sum(terms.map((term, j) => multiply(term, power(rest, j)))), sum(terms))).toExpr();
  return call('if', call('less', R, ONE), multiply(power(rest, lowest), factor), ZERO);
}

interface Named {
  /** The whole-number option that it takes, and the least value of that for an equation of some order. */
  readonly option?: readonly ['power' | 'smoothness', (order: number) => number];
  formula(value: number): Expr;
}

const LIFTED = add(ONE, power(R, 2));

const KERNELS: Record<string, Named> = {
  multiquadric: { formula: () => power(LIFTED, HALF) },
  'inverse-multiquadric': { formula: () => power(LIFTED, number(-1, 2)) },
  'inverse-quadratic': { formula: () => power(LIFTED, -1) },
  gaussian: { formula: () => call('exp', negate(power(R, 2))) },
  polyharmonic: { option: ['power', (order) => (order + 2) | 1], formula: (exponent) => power(R, exponent) },
  'thin-plate': {
    option: ['power', (order) => (order + 3) & ~1],
    formula: (exponent) => multiply(power(R, exponent), call('log', R)),
  },
  wendland: { option: ['smoothness', (order) => order + 1], formula: wendland },
};

function written(text: string, scope: Scope, path: Path): Expr {
  const hint = /^[a-z -]{4,}$/i.test(text) && nearest(text.toLowerCase(), Object.keys(KERNELS));
  if (hint) throw new Refusal('unknown-kind', path, `${text} is not a kernel.`, `Did you mean ${hint}?`);
  if (scope.declared('r'))
    throw new Refusal(
      'name',
      path,
      'r is both a declared name and the distance in the kernel.',
      'Rename the declared r.',
    );
  const kernel = scope.read(text, path, { variables: [], locals: new Map([['r', R]]) });
  const isSpecial = (node: Expr): boolean => isCall(node, 'gamma', 'besseli') && dependsOn(node, R);
  if (!dependsOn(kernel, R) || subexpressions(kernel).some(isSpecial))
    throw new Refusal(
      'kernel',
      { path, text },
      'A kernel is an elementary function of r.',
      `Write, say, exp(-(2*r)^2), or one of: ${Object.keys(KERNELS).join(', ')}.`,
    );
  // An exponent decides how smooth the kernel is.
  return rewrite(kernel, (node, recurse) =>
    node.kind === 'power' && dependsOn(node.base, R) ? power(recurse(node.base), scope.fix(node.exponent)) : undefined,
  );
}

function readShape(shape: NonNullable<Options['shape']>, scope: Scope, path: Path): Shape {
  if (typeof shape === 'string' && folded(shape) === 'cross-validation') return 'cross-validation';
  return typeof shape === 'object'
    ? { condition: scope.positive(shape.condition, [...path, 'condition']) }
    : scope.positive(shape, path);
}

interface KernelDefaults {
  /** The highest derivative that the kernel must have. */
  readonly order: number;
  readonly shape: Shape;
  /** The degree of the polynomial beside a power of r, given the least one that makes its matrix regular. */
  polynomial(least: number): number;
  /** The degree of the polynomial beside a kernel that has the default shape, if it gets one. */
  readonly besideDefaultShape?: number;
}

export function readKernel(options: Options, scope: Scope, path: Path, defaults: KernelDefaults): RadialKernel {
  const { kernel: given = 'multiquadric' } = options;
  const text = Object.hasOwn(KERNELS, folded(given)) ? folded(given) : given;
  const named = Object.hasOwn(KERNELS, text) ? KERNELS[text] : undefined;
  const [key, usual] = named?.option ?? [];
  const stray = (['power', 'smoothness'] as const).find((other) => other !== key && options[other] !== undefined);
  if (stray)
    throw new Refusal(
      'kernel',
      [...path, stray],
      `The kernel ${text} takes no ${stray}.`,
      'polyharmonic and thin-plate take a power, and wendland a smoothness.',
    );
  const value =
    key && usual
      ? scope.integer(options[key] ?? usual(defaults.order), [...path, key], Number(key === 'power'), HIGHEST_OPTION)
      : 0;
  const isPower = key === 'power';
  if (isPower && value % 2 !== Number(text === 'polyharmonic'))
    throw new Refusal(
      'kernel',
      [...path, key],
      'polyharmonic takes an odd power, and thin-plate an even one.',
      'Use the other of the two.',
    );
  const own = named?.formula(value) ?? written(text, scope, [...path, 'kernel']);
  const { highest, taylor } = smoothnessOf(own, scope, [...path, 'kernel'], defaults.order);
  if (highest < defaults.order) {
    const has = highest < 0 ? 'is not continuous' : `has continuous derivatives only up to order ${highest}`;
    throw new Refusal(
      'kernel',
      [...path, 'kernel'],
      `The kernel ${toText(own)} is too rough: it ${has}, and the equation has order ${defaults.order}.`,
      key ? `Raise ${key}.` : 'Use a smoother kernel.',
    );
  }
  const hasDefaultShape = options.shape === undefined && named !== undefined && !isPower;
  const [usualShape, besideShape] = hasDefaultShape ? [defaults.shape, defaults.besideDefaultShape] : [ONE];
  const polynomial = options.polynomial ?? (isPower ? defaults.polynomial(value >> 1) : besideShape) ?? 'none';
  return {
    highest,
    taylor,
    name: named ? text : toText(own),
    formula: own,
    shape: options.shape === undefined ? usualShape : readShape(options.shape, scope, [...path, 'shape']),
    polynomial:
      polynomial === 'none' ? undefined : scope.integer(polynomial, [...path, 'polynomial'], 0, HIGHEST_POLYNOMIAL),
  };
}
