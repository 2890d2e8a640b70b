/**
 * A symmetric pulse, shot from its crest, where the odd derivatives vanish, to the background far away. The line is cut
 * into segments that Newton's method joins: in one piece, the growing modes would swamp the tail.
 */

import { differentiate } from '../../../generator/algebra/calculus.js';
import { add, call, type Expr, multiply, ownSymbol, power, X } from '../../../generator/algebra/expression.js';
import { modulus } from '../../../generator/algebra/mathjs.js';
import { onSolution } from '../../../generator/problem/unknowns.js';
import { bandedSolver } from '../../../runtime/linear/banded.js';
import { emptySystem } from '../../../runtime/linear/system.js';
import { largestMagnitude } from '../../../runtime/numbers/vectors.js';
import { compiled } from '../../pipeline/compiled.js';
import { type Orbit, type Profile, type Shot, signChanges } from './orbit.js';

/** The tail ends where its slowest mode has fallen by exp(-28), about 1e-12. */
const TAIL = 28;
const MOST_SEGMENTS = 4000;
const MOST_ITERATIONS = 40;
/** Shares of the height: the step of the difference quotients, and the correction at which Newton's method ends. */
const [NUDGE, CONVERGED] = [1e-7, 1e-11];
/** A pulse that has shrunk to this share of its first guess is falling to the background. */
const COLLAPSED = 1e-3;
const [HEIGHT, WIDTH, LEVEL] = ['height', 'width', 'level'].map(ownSymbol);

type States = number[][];

/** The states at the starts of the segments, corrected until the segments join. */
function joined(orbit: Orbit, guess: States, level: number, length: number, steps: number): States | undefined {
  const { order } = orbit;
  const [half, size] = [order / 2, guess.length * order];
  const flow = (state: number[]): number[] => {
    let now = state;
    for (let k = 0; k < steps; k++) now = orbit.step(now, length / steps);
    return now;
  };
  const startOf = (row: number): number => Math.max(0, Math.floor((row - half) / order)) * order;
  const system = emptySystem(size, false, (row) => [startOf(row), Math.min(size, startOf(row) + 2 * order) - 1]);
  const solver = bandedSolver(system);
  const [residual, correction] = [new Float64Array(size), new Float64Array(size)];
  const far = orbit.uniform(level);
  let states = guess;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const height = Math.max(...states.map(([u]) => Math.abs(u - level)));
    for (let row = 0; row < half; row++) {
      system.values[row * system.width + 2 * row + 1] = 1;
      residual[row] = states[0][2 * row + 1];
    }
    for (const [segment, state] of states.entries()) {
      const end = flow(state);
      const nudges = state.map((_, j) => (NUDGE * height) / length ** j);
      const nudged = nudges.map((nudge, j) => flow(state.with(j, state[j] + nudge)));
      for (let i = 0, row = half + segment * order; i < order && row < size; i++, row++) {
        residual[row] = end[i] - (states[segment + 1] ?? far)[i];
        system.values.set(
          nudged.map((moved, j) => (moved[i] - end[i]) / nudges[j]),
          row * system.width,
        );
        if (states[segment + 1]) system.values[row * system.width + order + i] = -1;
      }
    }
    if (!solver.factor()) return undefined;
    solver.solve(residual, correction);
    const move = largestMagnitude(correction.map((value, k) => value * length ** (k % order))) / height;
    if (!Number.isFinite(move) || height < COLLAPSED * Math.abs(guess[0][0] - level)) return undefined;
    const share = Math.min(1, 0.5 / move);
    states = states.map((state, segment) => state.map((value, j) => value - share * correction[segment * order + j]));
    if (move < CONVERGED) return states;
  }
  return undefined;
}

/** A shot for each first guess height * sech(width xi)^2 whose residual is orthogonal to itself. */
export function pulseShots(orbit: Orbit, equation: Expr, field: string, level: number, sign?: number): Shot[] {
  const shots: Shot[] = [];
  const rates = orbit.rates(level);
  const [slowest, fastest] = [Math.min(...rates.map(({ re }) => Math.abs(re))), Math.max(...rates.map(modulus))];
  const segments = Math.ceil((TAIL * fastest) / slowest);
  if (!(segments <= MOST_SEGMENTS) || rates.length === 0) return shots;
  const length = 1 / fastest;
  const trial = add(LEVEL, multiply(HEIGHT, power(call('sech', multiply(WIDTH, X)), 2)));
  const inputs = [X, HEIGHT, WIDTH, LEVEL];
  const residual = compiled(onSolution(equation, new Map([[field, trial]])), inputs);
  const derivatives = orbit.uniform(0).map((_, order) => compiled(differentiate(trial, order), inputs));
  for (const width of [0.5, 1, 0.3, 2].map((share) => share * slowest)) {
    const places = Array.from({ length: 40 }, (_, k) => (k + 0.5) / 5);
    const projection = (height: number): number =>
      places.reduce((total, z) => total + residual([z / width, height, width, level]) / Math.cosh(z) ** 2, 0);
    for (const height of signChanges(projection).filter((root) => root * (sign ?? root) > 0)) {
      let states: States | undefined = Array.from({ length: segments }, (_, segment) =>
        derivatives.map((derivative) => derivative([segment * length, height, width, level])),
      );
      shots.push((steps): Profile | undefined => {
        states = states && joined(orbit, states, level, length, steps);
        const u = states?.flatMap((start) => {
          let state = start;
          return Array.from({ length: steps }, (_, k) => {
            if (k) state = orbit.step(state, length / steps);
            return state[0];
          });
        });
        const whole = u && [...u.slice(1).reverse(), ...u];
        return whole && [whole.map((_, k) => ((k - (whole.length - 1) / 2) * length) / steps), whole];
      });
    }
  }
  return shots;
}
