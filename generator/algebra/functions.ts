/**
 * The elementary functions, with all that the generator knows about each. To add one, give it an entry here, and an evaluator in
 * runtime/numbers, which may import nothing from the generator. Plain text and the notation spell a function by its name.
 */

import type { BigNumber } from './mathjs.js';
import { besselI, classOf, cosh, erf, gamma, sinh } from './special.js';

/** The constructors of expressions. They are passed in, because they in turn consult this table. */
interface Constructors<E> {
  readonly PI: E;
  number(numerator: number, denominator?: number): E;
  add(...terms: E[]): E;
  multiply(...factors: E[]): E;
  power(base: E, exponent: E | number): E;
  call(name: string, ...args: E[]): E;
}

type Formula = <E>(z: E, constructors: Constructors<E>) => E;

export type Trait =
  /** It is a sum of exponentials of its argument. */
  | 'exponential'
  /** It is positive for every real argument. */
  | 'positive'
  /** It has a crest or a front where its argument vanishes. */
  | 'centred'
  /** Far from 0 it is exponentially near to a simpler function, so that a test must look where its argument is of order 1. */
  | 'layered'
  /** Its limits at the two infinities differ, so it jumps at a pole of its argument. */
  | 'jumpsAtPoles'
  /** Its slope falls off as 1/z or faster, so it damps the round-off of a large argument. */
  | 'flattening'
  /** Its domain ends at 1, or at 1 and -1. */
  | 'endsAtOne';

interface Evaluators {
  readonly inDigits: (...args: BigNumber[]) => BigNumber;
  /** Absent if only the runtime has an evaluator in doubles. */
  readonly inDoubles?: (...args: number[]) => number;
}

export interface ElementaryFunction extends Evaluators {
  readonly arity: number;
  /** What a declaration may call it. */
  readonly names: readonly string[];
  /** Of a function of one argument, if there is a closed form. */
  readonly derivative?: Formula;
  /** Its value at 0, if that is 0 or 1. */
  readonly atZero?: number;
  /** The two functions that it is the quotient of. The first is absent if it is 1. */
  readonly quotient?: readonly [top: string | undefined, bottom: string];
  /** The function that it is 1 over. Code is written with that one, so it has no spelling of its own there. */
  readonly reciprocalOf?: string;
  readonly traits: readonly Trait[];
  readonly spelling: { readonly latex: string; readonly typescript?: string };
  /** Whether its powers are written on its name, as in sin^2 x. */
  readonly raisesName?: boolean;
  /** Whether its spelling in TypeScript is an export of the runtime. */
  readonly inRuntime?: boolean;
  /** Whether the runtime lacks it in arbitrary precision. */
  readonly isDoubleOnly?: boolean;
}

/** scale f(z) g(z) ... */
function productOf(scale: number, ...names: string[]): Formula {
  return (z, { call, multiply, number }) => multiply(number(scale), ...names.map((name) => call(name, z)));
}

/** scale (a + b z^2)^(halves/2) */
function quadraticPower(scale: number, a: number, b: number, halves: number): Formula {
  return (z, { add, multiply, number, power }) =>
    multiply(number(scale), power(add(number(a), multiply(number(b), power(z, 2))), number(halves, 2)));
}

/** scale exp(-z^2)/sqrt(pi) */
function gaussian(scale: number): Formula {
  return (z, { PI, call, multiply, number, power }) =>
    multiply(number(scale), power(PI, number(-1, 2)), call('exp', multiply(number(-1), power(z, 2))));
}

/** What an entry leaves out follows from its name, or from its quotient. */
type Entry = Partial<Omit<ElementaryFunction, 'spelling'> & ElementaryFunction['spelling'] & { alias: string }>;

const FRONT: Trait[] = ['centred', 'layered', 'jumpsAtPoles'];

const ENTRIES: Record<string, Entry> = {
  exp: { derivative: productOf(1, 'exp'), traits: ['exponential', 'positive', 'layered', 'jumpsAtPoles'] },
  log: { derivative: (z, { power }) => power(z, -1), alias: 'ln', inDigits: (z) => z.ln(), traits: ['flattening'] },
  sin: { derivative: productOf(1, 'cos'), traits: ['exponential'] },
  cos: { derivative: productOf(-1, 'sin'), traits: ['exponential'] },
  tan: { derivative: productOf(1, 'sec', 'sec'), quotient: ['sin', 'cos'] },
  cot: { derivative: productOf(-1, 'csc', 'csc'), quotient: ['cos', 'sin'], reciprocalOf: 'tan' },
  sec: { derivative: productOf(1, 'sec', 'tan'), reciprocalOf: 'cos' },
  csc: { derivative: productOf(-1, 'csc', 'cot'), reciprocalOf: 'sin' },
  sinh: { derivative: productOf(1, 'cosh'), inDigits: sinh, traits: ['exponential', 'layered'] },
  cosh: { derivative: productOf(1, 'sinh'), inDigits: cosh, traits: ['exponential', 'positive', 'centred', 'layered'] },
  tanh: { derivative: productOf(1, 'sech', 'sech'), quotient: ['sinh', 'cosh'], traits: [...FRONT, 'flattening'] },
  coth: {
    derivative: productOf(-1, 'csch', 'csch'),
    quotient: ['cosh', 'sinh'],
    reciprocalOf: 'tanh',
    traits: ['layered', 'jumpsAtPoles'],
  },
  sech: { derivative: productOf(-1, 'sech', 'tanh'), reciprocalOf: 'cosh', traits: ['positive', 'centred', 'layered'] },
  csch: { derivative: productOf(-1, 'csch', 'coth'), reciprocalOf: 'sinh', traits: ['layered'] },
  asin: { derivative: quadraticPower(1, 1, -1, -1), alias: 'arcsin', traits: ['endsAtOne'] },
  acos: { derivative: quadraticPower(-1, 1, -1, -1), alias: 'arccos', traits: ['endsAtOne'] },
  atan: { derivative: quadraticPower(1, 1, 1, -2), alias: 'arctan', traits: ['centred', 'jumpsAtPoles', 'flattening'] },
  asinh: { derivative: quadraticPower(1, 1, 1, -1), alias: 'arcsinh', traits: ['flattening'] },
  acosh: { derivative: quadraticPower(1, -1, 1, -1), alias: 'arccosh', traits: ['endsAtOne', 'flattening'] },
  atanh: { derivative: quadraticPower(1, 1, -1, -2), alias: 'arctanh', traits: ['endsAtOne'] },
  erf: { derivative: gaussian(2), atZero: 0, inDigits: erf, typescript: 'erf', traits: [...FRONT, 'flattening'] },
  erfc: {
    derivative: gaussian(-2),
    atZero: 1,
    inDigits: (z) => erf(z).neg().plus(1),
    typescript: 'erfc',
    traits: FRONT,
  },
  abs: { derivative: productOf(1, 'sign') },
  sign: { derivative: productOf(0), inDigits: (z) => truth(z, !z.isZero()).times(z.s) },
  gamma: { inDigits: gamma, latex: '\\Gamma', typescript: 'gammaFunction', isDoubleOnly: true },
  besseli: { arity: 2, inDigits: besselI, latex: 'I', typescript: 'besselI', isDoubleOnly: true },
  // The argument of a complex logarithm. The notation has no name for it.
  atan2: { arity: 2, names: [], inDigits: (y, x) => classOf(y).atan2(y, x) },
};

/** LaTeX has a command for these, and the rest are set with \operatorname. */
const LATEX_COMMAND = /^(exp|log|sec|csc|(sin|cos|tan|cot)h?)$/;

function completed(name: string, entry: Entry): ElementaryFunction {
  const { reciprocalOf, quotient = reciprocalOf ? [undefined, reciprocalOf] : undefined } = entry;
  const { latex = LATEX_COMMAND.test(name) ? `\\${name}` : `\\operatorname{${name}}`, typescript } = entry;
  const inDigits = (part: string, z: BigNumber): BigNumber => (ELEMENTARY.get(part) as Evaluators).inDigits(z);
  // A name that has no evaluator of its own is a method of BigNumber and a function of Math.
  const inMath = Math[(reciprocalOf ?? name) as 'exp'];
  const inDoubles = reciprocalOf ? (z: number) => 1 / inMath(z) : inMath;
  return {
    arity: 1,
    names: entry.alias ? [name, entry.alias] : [name],
    traits: [],
    inDigits: quotient
      ? (z) => (quotient[0] ? inDigits(quotient[0], z) : z.pow(0)).div(inDigits(quotient[1], z))
      : (z) => z[name as 'exp'](),
    inDoubles,
    atZero: [0, 1].find((value) => value === inDoubles?.(0)),
    ...entry,
    quotient,
    spelling: { latex, typescript: typescript ?? (reciprocalOf ? undefined : `Math.${name}`) },
    raisesName: name !== 'exp' && (LATEX_COMMAND.test(name) || reciprocalOf !== undefined),
    inRuntime: typescript !== undefined,
  };
}

export const ELEMENTARY: ReadonlyMap<string, ElementaryFunction> = new Map(
  Object.entries(ENTRIES).map(([name, entry]) => [name, completed(name, entry)]),
);

export function hasTrait(name: string, trait: Trait): boolean {
  return ELEMENTARY.get(name)?.traits.includes(trait) ?? false;
}

/** The function that vanishes at the poles of this one, if it has any. */
export function poleFactorOf(name: string): string | undefined {
  const bottom = ELEMENTARY.get(name)?.quotient?.[1];
  return bottom && !hasTrait(bottom, 'positive') ? bottom : undefined;
}

/** A comparison or a connective, which stands between its two arguments. Its value is 1 if it holds, and otherwise 0. */
interface Operator extends Required<Evaluators> {
  readonly spelling: { readonly text: string; readonly latex: string };
}

/** 1 or 0, in the precision of z. */
const truth = (z: BigNumber, holds: boolean): BigNumber => z.pow(0).times(Number(holds));

/** `holds` gets the sign of a - b, and whether each of a and b differs from 0. */
function operator(spelling: Operator['spelling'], holds: (sign: number, a: boolean, b: boolean) => boolean): Operator {
  return {
    spelling,
    inDigits: (a, b) => truth(a, holds(a.comparedTo(b), !a.isZero(), !b.isZero())),
    inDoubles: (a, b) =>
      Number.isNaN(a) || Number.isNaN(b) ? Number.NaN : Number(holds(Number(a > b) - Number(a < b), a !== 0, b !== 0)),
  };
}

export const OPERATORS: ReadonlyMap<string, Operator> = new Map([
  ['less', operator({ text: '<', latex: '<' }, (sign) => sign < 0)],
  ['atMost', operator({ text: '<=', latex: '\\le' }, (sign) => sign <= 0)],
  ['and', operator({ text: 'and', latex: '\\land' }, (_, a, b) => a && b)],
  ['or', operator({ text: 'or', latex: '\\lor' }, (_, a, b) => a || b)],
]);
