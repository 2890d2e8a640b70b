/**
 * The regions on which a formula keeps one form. Lines are drawn along each axis and cut at the borders. Each piece that lies
 * in a new region gives a point, and new lines through that point find the regions that lie round a corner.
 */
import type { Values } from '../../../algebra/evaluate.js';
import { type Expr, PI } from '../../../algebra/expression.js';
import { hasTrait } from '../../../algebra/functions.js';
import { cached } from '../../../algebra/lists.js';
import { dependsOn, leavesOf } from '../../../algebra/traverse.js';
import { type Border, bordersOf, fromInside } from './branches.js';
import { inDoubles } from './doubles.js';
import { type Line, ROUND_OFF, scanLine } from './line.js';
import { type Coordinates, type Ranges, Space, scattered } from './space.js';

const FIRST_POINTS = 6;
const POINTS_TO_A_REGION = 4;
const MOST_LINES = 600;
/** Between two edges a formula may repeat with another constant, as asin(sin(x)) does. So many pieces of a line are told apart. */
const COUNTED_PIECES = 6;
const DESCENTS = 4;

/** A point on a border, to the accuracy of doubles, found on a line along `axis`. */
export interface Crossing {
  readonly border: Border;
  readonly axis: Expr;
  readonly point: Values;
}

export interface Survey {
  /** Some points of each region. In one that is not real, the argument of a root or an inverse function is out of its range. */
  readonly regions: readonly { readonly points: readonly Values[]; readonly isReal: boolean }[];
  /** How many regions differ in the sign of a switch or an edge. */
  readonly forms: number;
  /** Some points of each border between two regions, and of each layer. */
  readonly crossings: readonly Crossing[];
  /** False if there were too many regions to visit, or a switch that cannot be followed. */
  readonly isComplete: boolean;
}

class Surveyor {
  private readonly space: Space;
  private readonly place: (point: Coordinates) => number[];
  private readonly borders: readonly Border[];
  /** The borders and all their parts, from the inside out. */
  private readonly parts: readonly Expr[];
  private readonly curves: ReadonlyMap<Expr, (point: Coordinates) => number>;
  private readonly regions = new Map<string, Coordinates[]>();
  private readonly crossings = new Map<string, Crossing[]>();
  private readonly crossed = new Set<Border>();
  private readonly lines = new Set<string>();
  private readonly waiting: Coordinates[] = [];

  constructor(space: Space, borders: readonly Border[]) {
    [this.space, this.borders, this.place] = [space, borders, space.placer()];
    const { variables } = space;
    const zeros = borders.map(({ zeroOf }) => zeroOf);
    this.parts = fromInside(zeros).filter((part) => isClosed(part, space) && dependsOn(part, ...variables));
    this.curves = new Map(this.parts.map((part) => [part, inDoubles(part, variables)]));
  }

  private valueOf(part: Expr, point: Coordinates): number {
    return (this.curves.get(part) as (at: Coordinates) => number)(this.place(point));
  }

  private signs(point: Coordinates): string {
    return this.borders
      .filter(({ kind }) => kind === 'switch' || kind === 'edge')
      .map(({ zeroOf }) => Math.sign(this.valueOf(zeroOf, point)))
      .join();
  }

  private scan(point: Coordinates, axis: number, parts: readonly Expr[]): Line {
    const curves = parts.map((part) => (at: number) => this.valueOf(part, point.with(axis, at)));
    return scanLine(curves, this.space.grid(axis));
  }

  private record(point: Coordinates, piece: string): void {
    const known = cached(this.regions, `${this.signs(point)};${piece}`, () => []);
    if (known.length < 2) this.waiting.push(point);
    if (known.length < POINTS_TO_A_REGION) known.push(point);
  }

  private cut(point: Coordinates, axis: number): void {
    const name = String(point.with(axis, Number.NaN));
    const variable = this.space.variables[axis];
    const parts = this.parts.filter((part) => dependsOn(part, variable));
    if (parts.length === 0 || this.lines.has(name)) return;
    this.lines.add(name);
    const { positions, zeros } = this.scan(point, axis, parts);
    const found = this.borders.flatMap((border) =>
      (zeros[parts.indexOf(border.zeroOf)] ?? []).map((at) => ({ border, at })),
    );
    // Of several borders in one place, the innermost stands for all.
    const cuts = found
      .filter(({ border }) => border.kind !== 'layer')
      .filter(({ at }, k, all) => !all.slice(0, k).some((other) => Math.abs(other.at - at) <= ROUND_OFF * Math.abs(at)))
      .sort((a, b) => a.at - b.at);
    const ends = [positions[0], ...cuts.map(({ at }) => at), positions[positions.length - 1]];
    const isCounted = cuts.some(({ border }) => border.kind !== 'switch');
    const pieces = ends.slice(1).map((end, k) => {
      const piece = isCounted ? `${axis}:${k % COUNTED_PIECES}` : '';
      const [inside] = [0, 1].flatMap((n) => {
        const at = this.space.between(axis, ends[k], end, scattered(this.lines.size + k, n));
        if (at !== undefined) this.record(point.with(axis, at), piece);
        return at ?? [];
      });
      return inside === undefined ? '' : `${this.signs(point.with(axis, inside))};${piece}`;
    });
    for (const [k, { border, at }] of cuts.entries())
      this.cross(border, axis, point.with(axis, at), `${pieces[k]}|${pieces[k + 1]}`);
    for (const { border, at } of found) {
      this.crossed.add(border);
      if (border.kind === 'layer') this.cross(border, axis, point.with(axis, at), this.signs(point.with(axis, at)));
    }
  }

  private cross(border: Border, axis: number, point: Coordinates, between: string): void {
    const key = [this.borders.indexOf(border), border.kind === 'layer' ? '' : axis, between].join('/');
    const known = cached(this.crossings, key, () => []);
    if (known.length >= (border.kind === 'switch' ? 3 : 1)) return;
    known.push({ border, axis: this.space.variables[axis], point: this.space.valuesAt(point) });
  }

  private spread(): void {
    for (let point = this.waiting.shift(); point; point = this.waiting.shift()) {
      for (const axis of point.keys()) this.cut(point, axis);
      if (this.lines.size > MOST_LINES) return;
    }
  }

  /** No line may meet a small island, such as a disc. Going downhill along one axis after another finds it. */
  private descend({ zeroOf }: Border, from: Coordinates): void {
    const parts = fromInside([zeroOf]).filter((part) => this.curves.has(part));
    const axes = [...from.keys()].filter((axis) => dependsOn(zeroOf, this.space.variables[axis]));
    const sign = Math.sign(this.valueOf(zeroOf, from));
    let point = from;
    for (let round = 0; round < DESCENTS * axes.length && axes.length > 1; round++) {
      const axis = axes[round % axes.length];
      const height = (at: number): number => sign * this.valueOf(zeroOf, point.with(axis, at));
      const { positions } = this.scan(point, axis, parts);
      const lowest = positions.reduce((best, at) => (height(at) < height(best) ? at : best), point[axis]);
      if (height(lowest) < 0) {
        this.cut(point, axis);
        return;
      }
      point = point.with(axis, lowest);
    }
  }

  survey(): Survey {
    const starts = Array.from({ length: FIRST_POINTS }, (_, k) => this.space.start(k));
    this.waiting.push(...starts);
    this.spread();
    for (const border of this.borders) {
      if (this.crossed.has(border) || border.kind === 'pole') continue;
      this.descend(border, starts[0]);
      this.spread();
    }
    return {
      regions: [...this.regions.values()].map((points) => ({
        points: points.map((point) => this.space.valuesAt(point)),
        isReal: this.borders.every(({ kind, zeroOf }) => kind !== 'edge' || this.valueOf(zeroOf, points[0]) >= 0),
      })),
      forms: new Set([...this.regions.keys()].map((key) => key.split(';')[0])).size,
      crossings: [...this.crossings.values()].flat(),
      isComplete: this.waiting.length === 0,
    };
  }
}

/** Whether the expression has a value at a point of the space: inside a `sum`, one that holds the index has none. */
function isClosed(expr: Expr, { variables }: Space): boolean {
  return [...leavesOf(expr)].every((leaf) => variables.includes(leaf) || leaf === PI);
}

/** The points have a value for each symbol of the formulas and of the `others`. Poles are followed if they are `sought`. */
export function survey(
  formulas: readonly Expr[],
  ranges: Ranges,
  others: readonly Expr[] = [],
  sought = false,
): Survey {
  const space = new Space([...formulas, ...others], ranges);
  // Only a function that jumps there makes the two sides of a pole differ in form.
  const enclosed = fromInside(formulas).filter((node) => node.kind === 'call' && hasTrait(node.name, 'jumpsAtPoles'));
  const jumping = bordersOf(enclosed, space.variables).map(({ zeroOf }) => zeroOf);
  const all = bordersOf(formulas, space.variables).filter(
    ({ kind, zeroOf }) => kind !== 'pole' || sought || jumping.includes(zeroOf),
  );
  const borders = all.filter(({ zeroOf }) => isClosed(zeroOf, space));
  const found = new Surveyor(space, borders).survey();
  const isLost = all.some((border) => border.kind === 'switch' && !borders.includes(border));
  return { ...found, isComplete: found.isComplete && !isLost };
}
