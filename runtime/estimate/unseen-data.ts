/**
 * Whether the nodes and the time levels of a run see its data. Two runs that both step over a narrow pulse agree with
 * each other, so the data themselves are searched for what lies between the nodes.
 */
import type { Datum, Variable } from '../contract/checks.js';
import { intervalOf } from '../mesh/mesh.js';
import { lagrangeRows } from '../space/lagrange.js';
import type { Companions } from './companions.js';

/** The first coordinate, the time, and then the other coordinates. */
type Site = readonly number[];
type OnLine = (z: number) => number;

/** The points at which the extremes of the data are sought, and those of them that are tested themselves. */
const [SEARCHED, TESTED] = [2048, 48];
/** The multiples of 1/g, 1/g^2 and 1/g^3, with g^4 = g + 1, fill the unit cube evenly and fall on no simple fraction. */
const STRIDES = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];
/** With g^5 = g + 1 they fill the four dimensions of a box and time. */
const STRIDES_OF_FOUR = [0.8566748838545029, 0.733891856627126, 0.6287067210378087, 0.5385972572236101];
const MOST_HALVINGS = 24;

export interface Unseen {
  /** What the user calls it, such as "the initial data of u". */
  readonly name: string;
  readonly axis: Variable;
  readonly at: number;
  /** The size of what is missed, as a share of the largest value of these data. */
  readonly share: number;
  /** How many times more cells or steps would see it. */
  readonly refinement: number;
}

function valuesAt({ values }: Datum, [x, t, ...others]: Site): number[] {
  return values([x, ...others], t);
}

function movedTo(site: Site, axis: number, value: number): Site {
  return site.map((old, k) => (k === axis ? value : old));
}

/** Climbs from a point to the nearest maximum, by ever shorter steps along each axis. */
function climbed(height: (site: Site) => number, from: Site, ranges: readonly (readonly number[])[]): Site {
  let [best, top] = [from, height(from)];
  for (let share = 1 / 32, moves = 0; share > 1e-9 && moves < 100; moves++) {
    const before = best;
    for (const [axis, [a, b]] of ranges.entries()) {
      for (const sign of b > a ? [-1, 1] : []) {
        const site = movedTo(best, axis, Math.max(a, Math.min(b, best[axis] + sign * share * (b - a))));
        const value = height(site);
        if (value > top) [best, top] = [site, value];
      }
    }
    if (best === before) share /= 2;
  }
  return best;
}

/** Some points spread over the ranges, and those at which each part of the data is largest and smallest. */
function suspectsOf(datum: Datum, ranges: readonly (readonly number[])[]): { sites: Site[]; size: number } {
  const at = (site: Site): number[] => valuesAt(datum, site);
  const strides = ranges.length > STRIDES.length ? STRIDES_OF_FOUR : STRIDES;
  const sites = Array.from({ length: SEARCHED }, (_, k) =>
    ranges.map(([a, b], axis) => a + (b - a) * ((0.5 + (k + 1) * strides[axis]) % 1)),
  );
  const table = sites.map(at);
  const extremes = [...table[0].keys()].flatMap((part) =>
    [1, -1].map((sign) => {
      const best = table.reduce((most, row, k) => (sign * row[part] > sign * table[most][part] ? k : most), 0);
      return climbed((site) => sign * at(site)[part], sites[best], ranges);
    }),
  );
  const sizes = [...table, ...extremes.map(at)].map(([value]) => Math.abs(value)).filter(Number.isFinite);
  return { sites: [...extremes, ...sites.slice(0, TESTED)], size: Math.max(0, ...sizes) };
}

export function largestDifference(values: readonly number[], order: number): number {
  const differences = values.slice(1).map((value, k) => value - values[k]);
  return order > 0 ? largestDifference(differences, order - 1) : Math.max(...values.map(Math.abs));
}

/**
 * How far a function is from the cubic through the nearest nodes, where that is more than its fourth differences there
 * predict, and otherwise 0. A jump or a kink shows in those differences, and a pulse between two nodes does not.
 */
function hiddenAt(f: OnLine, z: number, node: OnLine, cell: number, cells: number): number {
  const count = Math.min(6, cells + 1);
  const first = Math.max(0, Math.min(cell - 2, cells + 1 - count));
  const nodes = Array.from({ length: count }, (_, k) => node(first + k));
  const values = nodes.map(f);
  const nearest = Math.max(0, Math.min(cell - 1 - first, count - 4));
  const offsets = nodes.slice(nearest, nearest + 4).map((place) => place - z);
  const cubic = lagrangeRows(offsets, 0)[0].reduce((total, weight, k) => total + weight * values[nearest + k], 0);
  const miss = Math.abs(f(z) - cubic);
  return miss > 2 * largestDifference(values, Math.min(4, count - 1)) ? miss : 0;
}

/** For each of the data and each axis, the worst feature that the run steps over. */
export function unseenData({ model, axes, span, dt, rule }: Companions): Unseen[] {
  // If time runs backwards, the levels are counted from the end, which is the same for a whole number of steps.
  const start = (model.run.start ?? 0) - (model.time?.isBackward ? span : 0);
  const steps = Math.ceil(span / dt - 1e-9);
  const grids = Object.fromEntries(model.axes.map(({ name }, axis) => [name, axes[axis]]));
  const [first, ...others] = model.axes;
  const variables = [first, { name: 't' as const, range: { left: start, right: start + span } }, ...others];
  return (model.checks.data ?? []).flatMap((datum) => {
    const ranges = variables.map(({ name, range: { left, right } }) => [
      left,
      datum.varies.includes(name) ? right : left,
    ]);
    const { sites, size } = suspectsOf(datum, ranges);
    return variables.flatMap(({ name: axis }, place): Unseen[] => {
      // Step control has time levels of its own.
      if (!datum.sampled.includes(axis) || (axis === 't' && (rule.control || span === 0))) return [];
      const missAt = (site: Site, refinement: number): number => {
        const z = site[place];
        const f = (value: number): number => valuesAt(datum, movedTo(site, place, value))[0];
        const own = (m: number): number => (axis === 't' ? Math.min(start + m * dt, start + span) : grids[axis][m]);
        const cells = axis === 't' ? steps : grids[axis].length - 1;
        const cell = axis === 't' ? Math.min(cells - 1, Math.floor((z - start) / dt)) : intervalOf(grids[axis], z);
        const node = (m: number): number => {
          const whole = Math.min(cells - 1, Math.floor(m / refinement));
          return own(whole) + (m / refinement - whole) * (own(whole + 1) - own(whole));
        };
        const part = Math.floor((refinement * (z - own(cell))) / (own(cell + 1) - own(cell)));
        const miss = hiddenAt(f, z, node, cell * refinement + part, cells * refinement);
        return miss > 1e-9 * size && Number.isFinite(miss) ? miss : 0;
      };
      let missed = sites.filter((site) => missAt(site, 1));
      if (missed.length === 0) return [];
      const worst = missed.reduce((a, b) => (missAt(b, 1) > missAt(a, 1) ? b : a));
      let refinement = 1;
      while (missed.length > 0 && refinement < 2 ** MOST_HALVINGS) {
        refinement *= 2;
        missed = missed.filter((site) => missAt(site, refinement));
      }
      return [{ name: datum.name, axis, at: worst[place], share: missAt(worst, 1) / size, refinement }];
    });
  });
}
