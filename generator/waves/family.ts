/** A family of waves: its conditions, numbers that meet them, and whether other families already hold it. */
import { evaluator, exactly } from '../algebra/evaluate.js';
import {
  compare,
  type Expr,
  exactDouble,
  factorsOf,
  hasMinus,
  I,
  integerOf,
  multiply,
  negate,
  number,
  PI,
  splitCoefficient,
  splitPower,
  T,
  X,
  ZERO,
} from '../algebra/expression.js';
import { toPolynomial } from '../algebra/polynomial.js';
import { toText } from '../algebra/print.js';
import { dependsOn, leavesOf, subexpressions } from '../algebra/traverse.js';
import { hasSign, type Root } from './radicals.js';

/** Two values agree if they differ by less than this share of their size, or than its square. */
const AGREEMENT = 1e-11;

export interface Wave {
  /** The auxiliary function, or ritz. */
  readonly form: string;
  readonly fields: ReadonlyMap<string, Expr>;
  readonly speed: Expr;
  readonly isBounded: boolean;
  readonly isExact: boolean;
  readonly free: readonly Expr[];
  /** Values that parameters must have, and expressions that must be positive or not zero. */
  readonly relations: Root;
  readonly positive: readonly Expr[];
  readonly nonzero: readonly Expr[];
  /** Values of the free symbols that meet the conditions at the declared parameters, if any were found. */
  readonly example?: ReadonlyMap<Expr, Expr>;
}

type Point = Map<Expr, Expr>;

const TRIES = 300;
const COMPARED_POINTS = 6;
const DIGITS = 30;
/** An example takes its values from these, the earlier ones first. */
const SIMPLE_VALUES = [0.25, 1, 0.5, 2, -0.5, -1, -2, 1.5, 0.1, 3, -0.1, 10, -10, 0.01, 100];

/** A number in [0, 1) that is the same on every run: the low digits of a sine, with arbitrary multipliers. */
function scattered(attempt: number, k: number): number {
  return Math.abs(Math.sin(1 + 12.9898 * attempt + 78.233 * k) * 43_758.5453) % 1;
}

function symbolsIn(...exprs: Expr[]): Expr[] {
  const leaves = new Set(exprs.flatMap((expr) => [...leavesOf(expr)]));
  return [...leaves].filter((leaf) => ![X, T, PI, I].includes(leaf as never)).sort(compare);
}

/** The factors that decide the sign. */
function signPart(expr: Expr): Expr {
  const isRoot = (factor: Expr): boolean => integerOf(splitPower(factor)[1]) === undefined;
  return multiply(number(splitCoefficient(expr)[0].sign), ...factorsOf(expr).filter((factor) => !isRoot(factor)));
}

function numbersAt(point: Point): (expr: Expr) => number {
  const value = evaluator(DIGITS, point);
  return (expr) => {
    try {
      return value(expr).toNumber();
    } catch {
      return Number.NaN;
    }
  };
}

const agree = (a: number, b: number): boolean => Math.abs(a - b) <= AGREEMENT * (Math.abs(a) + Math.abs(b) + AGREEMENT);

/** The value of every unknown and parameter in those that are free, which stand for themselves. */
export class Family {
  readonly values: Root;
  /** What must not vanish, or the wave would be another one; and what must be positive. */
  private readonly essential: readonly Expr[];
  private readonly positive: readonly Expr[];

  constructor(symbols: readonly Expr[], root: Root, essential: readonly Expr[], positive: readonly Expr[] = []) {
    this.values = new Map(symbols.map((leaf) => [leaf, root.get(leaf) ?? leaf]));
    [this.essential, this.positive] = [essential, positive];
  }

  get free(): Expr[] {
    return [...this.values].filter(([leaf, value]) => leaf === value).map(([leaf]) => leaf);
  }

  /** The point with the dependent symbols too, if they are real and the wave is not degenerate there. */
  private completed(free: Point, positive = this.positive): Point | undefined {
    const point = new Map([...[...this.values].filter(([leaf, value]) => leaf !== value), ...free]);
    const value = numbersAt(point);
    const isReal = [...this.values.values()].every((expr) => Number.isFinite(value(expr)));
    const holds =
      isReal && this.essential.every((expr) => !agree(value(expr), 0)) && positive.every((expr) => value(expr) > 0);
    return holds ? point : undefined;
  }

  /** Members of the family, for scattered values of the parameters too. None if it seems to have no real one. */
  members(): Point[] {
    const points: Point[] = [];
    for (let attempt = 0; attempt < TRIES && points.length < COMPARED_POINTS; attempt++) {
      // The sizes spread further from 1 with each attempt, and a little over half of the values are positive.
      const spread = 2 + attempt / 20;
      const sign = (k: number): number => Math.sign(scattered(attempt, 2 * k) - 0.4);
      const size = (k: number): number => Math.exp(spread * (scattered(attempt, 2 * k + 1) - 0.5));
      const draw = (k: number): Expr => exactDouble(sign(k) * Number(size(k).toPrecision(5)));
      const point = this.completed(new Map(this.free.map((leaf, k) => [leaf, draw(k)])));
      if (point) points.push(point);
      if (this.free.length === 0) break;
    }
    return points;
  }

  /** `flipped` are the symbols that change sign in the mirror image of a member, which is the same wave. */
  holds(member: Point, flipped: readonly Expr[]): boolean {
    const theirs = (leaf: Expr): Expr => member.get(leaf) ?? ZERO;
    return [[], flipped].some((turned) => {
      const exact = evaluator(DIGITS, member);
      const image = (leaf: Expr): number => (turned.includes(leaf) ? -1 : 1) * exact(theirs(leaf)).toNumber();
      const free = new Map(
        this.free.map((leaf) => {
          const value = exactly(exact(theirs(leaf)));
          return [leaf, turned.includes(leaf) ? negate(value) : value];
        }),
      );
      const value = numbersAt(free);
      return [...new Set([...member.keys(), ...this.values.keys()])].every((leaf) =>
        agree(value(this.values.get(leaf) ?? ZERO), image(leaf)),
      );
    });
  }

  /** `levels` are the symbols of the background, which the example would rather leave at zero. */
  wave(
    parts: Pick<Wave, 'form' | 'fields' | 'speed' | 'isBounded' | 'isExact'>,
    parameters: ReadonlyMap<Expr, Expr>,
    levels: readonly Expr[] = [],
    alsoPositive: readonly Expr[] = [],
  ): Wave {
    const free = symbolsIn(...parts.fields.values()).filter((leaf) => !parameters.has(leaf));
    const relations = new Map([...this.values].filter(([leaf, value]) => parameters.has(leaf) && leaf !== value));
    const powers = subexpressions(...parts.fields.values(), ...relations.values()).flatMap((node) =>
      node.kind === 'power' && node.exponent.kind === 'number' && !dependsOn(node, X, T)
        ? [{ base: node.base, exponent: node.exponent.value }]
        : [],
    );
    const isOpen = (expr: Expr): boolean => symbolsIn(expr).length > 0 && !hasSign(toPolynomial(expr), 1);
    const wanted = [...this.positive, ...alsoPositive];
    const radicands = powers.filter(({ exponent }) => !exponent.isInteger).map(({ base }) => base);
    const positive = [...new Set([...radicands, ...wanted].map(signPart))].filter(isOpen);
    const divisors = powers.filter(({ exponent }) => exponent.isInteger && exponent.sign < 0).map(({ base }) => base);

    const declared = numbersAt(new Map(parameters));
    let example: Point | undefined;
    const applies = [...relations].every(([leaf, value]) => agree(declared(leaf), declared(value)));
    for (let attempt = 0; applies && !example && attempt < (free.length ? TRIES : 1); attempt++) {
      const choice = (leaf: Expr, k: number): number => {
        if (levels.includes(leaf) && attempt < TRIES / 2) return 0;
        if (attempt < 2) return leaf === parts.speed ? 1 : [0.5, 0.25][attempt];
        return SIMPLE_VALUES[Math.floor(scattered(attempt, k) * Math.min(SIMPLE_VALUES.length, 2 + attempt / 4))];
      };
      const chosen = new Map(free.map((leaf, k) => [leaf, exactDouble(choice(leaf, k))]));
      const absent = this.free.map((leaf): [Expr, Expr] => [leaf, number(1)]);
      if (this.completed(new Map([...absent, ...parameters, ...chosen]), wanted)) example = chosen;
    }
    const nonzero = [...new Set(divisors)].filter((divisor) => isOpen(divisor) && !positive.includes(divisor));
    return { ...parts, free, relations, positive, nonzero, example };
  }
}

export function conditionsOf({ relations, positive, nonzero }: Wave): string[] {
  const signed = (expr: Expr): string =>
    expr.kind !== 'sum' && hasMinus(expr) ? `${toText(negate(expr))} < 0` : `${toText(expr)} > 0`;
  return [
    ...[...relations].map(([leaf, value]) => `${toText(leaf)} = ${toText(value)}`),
    ...positive.map(signed),
    ...nonzero.map((expr) => `${toText(expr)} != 0`),
  ];
}
