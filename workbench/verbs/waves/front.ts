/** A front, shot from a uniform state along its one departing mode, until it settles on another. */
import { modulus } from '../../../generator/algebra/mathjs.js';
import { tabulated } from '../../../runtime/index.js';
import { type Orbit, type Profile, type Shot, signChanges } from './orbit.js';

/** The distance from each state, as a share of the jump, at which the orbit starts and ends. */
const NEAR = 1e-11;
/** The longest orbit, in units of the shortest scale. */
const LONGEST = 10_000;
/** The steps beyond half way that interpolation there needs. */
const OVERLAP = 8;
/** Slopes that differ by less than this share are those of one orbit. */
const SAME_SLOPE = 1e-6;
/** An orbit that is so many jumps away from its goal has gone astray. */
const ASTRAY = 100;
const [NEWTON_STEPS, MOST_STATES] = [6, 4];

/** From one state towards another, with xi growing or falling. The origin is where it is first half way. */
function departure(
  orbit: Orbit,
  from: number,
  to: number,
  direction: number,
  steps: number,
  isHalf = false,
): Profile | undefined {
  const [mode, ...others] = orbit.rates(from).filter(({ re }) => direction * re > 0);
  if (!mode || others.length > 0) return undefined;
  const fastest = Math.max(...[from, to].flatMap((level) => orbit.rates(level)).map(modulus));
  const h = direction / (fastest * steps);
  const jump = to - from;
  const goal = orbit.uniform(to);
  const isPast = (value: number): boolean => (value - from) / jump > 0.5;
  let state = orbit.uniform(from).map((value, k) => value + NEAR * jump * mode.re ** k);
  const u: number[] = [];
  for (let distance = 1; isHalf ? !isPast(u[u.length - OVERLAP]) : distance > NEAR; state = orbit.step(state, h)) {
    distance = Math.max(...state.map((value, k) => Math.abs((value - goal[k]) / jump) / fastest ** k));
    if (!(distance < ASTRAY) || u.push(state[0]) > LONGEST * steps) return undefined;
  }
  const columns = [[...u.keys()], u];
  let middle = u.findIndex(isPast);
  // Newton's method finds the point that is half way.
  for (let k = 0; k < NEWTON_STEPS; k++)
    middle -= (tabulated(columns, 1, 0, middle) - (from + to) / 2) / tabulated(columns, 1, 1, middle);
  const xi = u.map((_, k) => (k - middle) * h);
  return h > 0 ? [xi, u] : [xi.reverse(), u.reverse()];
}

/** A computed orbit never settles on a saddle, so a front between two saddles is shot from both, and the halves must meet. */
function meeting(orbit: Orbit, left: number, right: number, steps: number): Profile | undefined {
  const rising = departure(orbit, left, right, 1, steps, true);
  const falling = departure(orbit, right, left, -1, steps, true);
  if (!rising || !falling || Math.abs(tabulated(rising, 1, 1, 0) / tabulated(falling, 1, 1, 0) - 1) > SAME_SLOPE)
    return undefined;
  const [[first, second], last] = [rising[0], falling[0][falling[0].length - 1]];
  const xi = Array.from({ length: (last - first) / (second - first) }, (_, k) => first + k * (second - first));
  return [xi, xi.map((at) => tabulated(at < 0 ? rising : falling, 1, 0, at))];
}

/** A shot for each way between the background and a neighbouring uniform state. */
export function frontShots(orbit: Orbit, level: number, isReversible: boolean, sign?: number): Shot[] {
  const shots: Shot[] = [];
  const jumps = signChanges((jump) => orbit.imbalance(level + jump)).filter((jump) => jump * (sign ?? jump) > 0);
  for (const other of jumps.slice(0, MOST_STATES).map((jump) => level + jump)) {
    for (const from of [other, level]) {
      const to = from === level ? other : level;
      if (orbit.order === 2) shots.push((steps) => meeting(orbit, from, to, steps));
      for (const direction of isReversible ? [] : [1, -1])
        shots.push((steps) => departure(orbit, from, to, direction, steps));
    }
  }
  return shots;
}
