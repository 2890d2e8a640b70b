/** The values that the symbols of a formula range over, in coordinates that are doubles. */
import type { Values } from '../../../algebra/evaluate.js';
import { add, compare, type Expr, exactDouble, I, multiply, PI, subtract } from '../../../algebra/expression.js';
import { leavesOf, substitute } from '../../../algebra/traverse.js';
import { inDoubles } from './doubles.js';

/** An interval, whose ends may hold other symbols; or the numbers of one sign; or 0, 1, 2, ... */
export type Range = readonly [from: Expr, to: Expr] | 'positive' | 'negative' | 'whole';

/** A symbol that has no range here takes all real values. */
export type Ranges = ReadonlyMap<Expr, Range>;

/** On an interval, the share of the way along it. Otherwise the value itself. */
export type Coordinates = readonly number[];

const CELLS = 128;
const NEAR_END = [1e-9, 1e-6, 1e-3];
/** This share of a cell keeps a grid off the round numbers where formulas switch. */
export const GRID_OFFSET = 0.4871;
const ACROSS = [
  ...NEAR_END,
  ...Array.from({ length: CELLS }, (_, k) => (k + GRID_OFFSET) / CELLS),
  ...NEAR_END.map((share) => 1 - share).toReversed(),
];
/** From 1e-6 to 1e7, and most densely near 1. */
const OUTWARDS = Array.from({ length: 97 }, (_, k) => 1.0371 * Math.exp(0.42 * Math.sinh((k - 47) / 11.2)));
const WHOLE_LINE = [...OUTWARDS.map((size) => -size).toReversed(), ...OUTWARDS];
const WHOLE_NUMBERS = [...Array(12).keys(), 20, 50, 100, 1000];

/** The point at a share of the way from one value to another. */
export const partWay = (from: Expr, to: Expr, share: Expr): Expr => add(from, multiply(share, subtract(to, from)));

export function variablesOf(exprs: readonly Expr[]): Expr[] {
  return [...new Set(exprs.flatMap((expr) => [...leavesOf(expr)]))]
    .filter((leaf) => leaf !== PI && leaf !== I)
    .sort(compare);
}

/** Coordinate j of point k, from 0.101 to 0.897. The multipliers are arbitrary, and the same on every run. */
export function scattered(k: number, j: number): number {
  return (101 + ((271 + 419 * k + (157 + 61 * k) * j * (j + 2)) % 797)) / 1000;
}

export class Space {
  readonly variables: readonly Expr[];

  private readonly ranges: readonly (Range | undefined)[];

  constructor(exprs: readonly Expr[], ranges: Ranges) {
    const own = variablesOf(exprs).map((leaf) => ranges.get(leaf));
    this.variables = variablesOf([...exprs, ...own.filter((range) => typeof range === 'object').flat()]);
    this.ranges = this.variables.map((leaf) => ranges.get(leaf));
  }

  /** Every sixth point comes near the ends of intervals. Every third takes larger values, and every second negative ones too. */
  start(k: number): Coordinates {
    return this.ranges.map((range, j) => {
      const share = scattered(k, j);
      if (range === 'whole') return (k + j) % 7;
      if (typeof range === 'object') return k % 6 === 5 ? [0.007, 0.993][(Math.floor(k / 6) + j) % 2] : share;
      const size = k % 3 === 2 ? Number((3.1 * share).toFixed(3)) : share;
      return range === 'negative' || (!range && k % 2 === 1 && scattered(k + 5, j + 1) < 0.6) ? -size : size;
    });
  }

  grid(axis: number): readonly number[] {
    const range = this.ranges[axis];
    if (typeof range === 'object') return ACROSS;
    if (range === 'negative') return WHOLE_LINE.slice(0, OUTWARDS.length);
    return range === 'whole' ? WHOLE_NUMBERS : range ? OUTWARDS : WHOLE_LINE;
  }

  /** A short decimal between a and b, and of moderate size if they allow that. */
  between(axis: number, a: number, b: number, share: number): number | undefined {
    if (this.ranges[axis] === 'whole') return [Math.floor(a) + 1, Math.ceil(a)].find((whole) => whole < b);
    const [low, high] = [Math.max(a, Math.min(2 * b, b - 2, -2)), Math.min(b, Math.max(2 * a, a + 2, 2))];
    const wanted = low + share * (high - low);
    for (let digits = 3; digits <= 15; digits++) {
      const rounded = Number(wanted.toPrecision(digits));
      if (Math.abs(rounded - wanted) < 0.02 * (high - low)) return rounded;
    }
    return undefined;
  }

  /** Each variable in terms of the coordinates, which are written as given. */
  private valuesIn(coordinates: readonly Expr[]): Map<Expr, Expr> {
    const valueAlong = (axis: number, atEnd: (end: Expr) => Expr): Expr => {
      const range = this.ranges[axis];
      return typeof range === 'object'
        ? partWay(atEnd(range[0]), atEnd(range[1]), coordinates[axis])
        : coordinates[axis];
    };
    const plain = this.variables.map((leaf, axis) => [leaf, valueAlong(axis, (end) => end)] as const);
    return new Map(this.variables.map((leaf, axis) => [leaf, valueAlong(axis, (end) => substitute(end, plain))]));
  }

  valuesAt(point: Coordinates): Values {
    return this.valuesIn(point.map(exactDouble));
  }

  /** The values of the variables at a point, in doubles. */
  placer(): (point: Coordinates) => number[] {
    const values = [...this.valuesIn(this.variables).values()].map((value) => inDoubles(value, this.variables));
    return (point) => values.map((value) => value(point));
  }
}
