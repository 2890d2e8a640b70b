/** Whole runs of one solver at chosen numbers of cells and steps. Any of them may become the answer. */

import { SolverError } from '../../runtime/contract/errors.js';
import type { Derivative } from '../../runtime/contract/functions.js';
import { limitOf } from '../../runtime/contract/limits.js';
import type { Frame, GridOptions, Result } from '../../runtime/contract/result.js';
import {
  type Companion,
  Companions,
  type Cost,
  type Refinement,
  reachOf,
  type Stepwise,
} from '../../runtime/estimate/companions.js';
import type { NodalFields } from '../../runtime/estimate/nodal-fields.js';
import { largestDifference } from '../../runtime/estimate/unseen-data.js';
import { outputsAtPosition } from '../../runtime/nonlinear/point.js';
import { declaredFields } from '../../runtime/observe/fields.js';
import type { Run } from '../../runtime/run/run.js';
import type { Scheme } from '../../runtime/run/scheme.js';
import type { Settings } from './choices.js';
import { LEAST_RATIO } from './reading.js';

/** The cells and the steps. The steps of an adaptive rule stand for its tolerance, and a steady problem has one. */
export type Counts = readonly [cells: number, steps: number];

export interface Trial extends Companion {
  readonly counts: Counts;
  readonly result: Result;
  readonly frames: readonly Frame[];
}

/** A run reports this many times unless it declares others. */
const EQUAL_PARTS = 5;
const STEPS_OF_CONTROL = 20;
const STEPS_TO_A_CORNER = 3;
/** The first run has a step no longer than the shortest delay, if that takes no more steps than this. */
const MOST_FIRST_STEPS = 1000;
/** The most cells along x that a search starts from, with one, two and three axes. */
const MOST_FIRST_CELLS = [200, 40, 12];
const MOST_CHOSEN_CELLS = 2 ** 18;
const SAMPLED_CELLS = 200;
/** The lines of a rectangle or a box on which the data are sampled lie at these shares of the other axes. */
const LINES = [0.13, 0.31, 0.5, 0.67, 0.89];
/** The fourth differences of data that a first mesh resolves, as a share of their size. */
const RESOLVED = 0.1;
/** A run is given up after this many seconds, plus this many times its predicted ones. */
const [GRACE_SECONDS, MOST_OVERRUN] = [10, 20];

/** The last output of a run that has stopped stands for all that it did not reach, so that any two runs can be compared. */
function withStop({ prepared: { model, schedule }, speeds }: Run, outputs: NodalFields[]): NodalFields[] {
  const last = outputs[outputs.length - 1];
  if (!schedule || last.t === schedule.end) return outputs;
  const named = Object.fromEntries(declaredFields(model).map(([name, [field]]) => [name, speeds?.[field] ?? 0]));
  const stopped = { ...last, speeds: named };
  return [outputs[0], ...schedule.outputs.map((_, k) => (k + 2 < outputs.length ? outputs[k + 1] : stopped))];
}

/** Every way to take one item from each list. */
function combinations<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce((all: Item[][], list) => all.flatMap((some) => list.map((item) => [...some, item])), [[]]);
}

/** A mesh as settings. Where the axes have names, each is graded under its own, and all keep the maps that they have. */
function meshSettings(grid: GridOptions, keys: readonly string[]): [string, unknown][] {
  const meshes = keys.map((_, axis) => [grid.x, grid.y, grid.z][axis] ?? grid);
  if (meshes.every(({ ratio, nodes }) => ratio === undefined && !nodes))
    return Object.entries(grid).map(([key, value]) => [`mesh.${key}`, value]);
  const graded = meshes.flatMap(({ ratio, nodes }, axis): [string, unknown][] =>
    nodes ? [[`mesh.${keys[axis]}.nodes`, nodes]] : ratio === undefined ? [] : [[`mesh.${keys[axis]}.ratio`, ratio]],
  );
  return [['mesh.cells', meshes.map(({ cells, nodes }) => (nodes ? nodes.length - 1 : cells))], ...graded];
}

export class Trials {
  readonly companions: Companions;
  readonly names: readonly string[];
  private readonly declared: Counts;
  /** Known once a run has been set up. */
  cost?: Cost;
  /** Why the last trial that failed did so. */
  failure?: SolverError;
  /** While runs have nothing in common, the answer is far off, so each may take only a tenth of the time limit. */
  areUnrelated = false;
  /** The share of the declared time that the last run took, before `run.stop` ended it. */
  shareRun = 1;

  private readonly scheme: Scheme;
  private spent = 0;
  private missesConditions = false;

  constructor(scheme: Scheme) {
    this.scheme = scheme;
    this.companions = new Companions(scheme, {}, STEPS_OF_CONTROL);
    const { model, axes, span, dt, rule } = this.companions;
    this.names = declaredFields(model).map(([name]) => name);
    this.declared = [axes[0].length - 1, rule.control ? STEPS_OF_CONTROL : span ? span / dt : 1];
  }

  refinementOf([cells, steps]: Counts): Refinement {
    return [cells / this.declared[0], steps / this.declared[1]];
  }

  /** Nothing if the problem is steady, or the rule chooses its steps. */
  private stepAt([, steps]: Counts): number | undefined {
    const { rule, span, dt } = this.companions;
    return rule.control || span === 0 ? undefined : steps === this.declared[1] ? dt : span / steps;
  }

  /** The settings of the mesh and the step. Those that are as declared are among them. `keys` name the axes. */
  settingsOf(counts: Counts, keys: readonly string[]): Settings {
    const { companions } = this;
    const [space, time] = this.refinementOf(counts);
    const mesh = meshSettings(companions.meshAt(space), keys);
    const control = companions.controlAt(time);
    const step = control
      ? { 'time.tolerance': control.tolerance, 'time.largest': control.largest }
      : companions.span > 0 && { 'run.dt': this.stepAt(counts) };
    return { ...Object.fromEntries(mesh), ...step };
  }

  /** The companions of the run at these counts. */
  companionsAt(counts: Counts): Companions {
    const mesh = this.companions.meshAt(this.refinementOf(counts)[0]);
    return new Companions(this.scheme, { mesh, run: { dt: this.stepAt(counts) } }, this.companions.span && counts[1]);
  }

  /** Steps come in fives, so that the outputs are time levels. A count whose factor is 1 stays as it is. */
  scaled([cells, steps]: Counts, [space, time = 1]: readonly number[]): Counts {
    const whole = (count: number, factor: number, unit: number): number =>
      factor === 1 ? count : unit * Math.max(1, (factor > 1 ? Math.ceil : Math.round)((count * factor) / unit - 1e-9));
    return [
      this.companions.cellsAt(whole(cells, space, cells * space > 20 ? 2 : 1) / this.declared[0]),
      whole(steps, time, steps * time > 2 * EQUAL_PARTS ? EQUAL_PARTS : 1),
    ];
  }

  private secondsOf([cells, steps]: Counts): number {
    return this.cost?.(cells, steps * this.shareRun) ?? 0;
  }

  allows([cells, steps]: Counts): boolean {
    const isSmall = cells <= Math.min(Math.max(MOST_CHOSEN_CELLS, this.declared[0]), limitOf('CELLS'));
    const [seconds, most] = [this.secondsOf([cells, steps]), limitOf('SOLVE_SECONDS') / (this.areUnrelated ? 10 : 1)];
    return isSmall && steps <= limitOf('STEPS') && seconds <= most && this.spent + seconds <= 4 * most;
  }

  /** The longest part of these strides that the limits allow; nothing if that is too short to show an order. */
  within(counts: Counts, strides: readonly number[]): Counts | undefined {
    for (let part = 1; Math.max(...strides) ** part > LEAST_RATIO; part *= 0.8) {
      const shorter = strides.map((stride) => stride ** part);
      const next = this.scaled(counts, shorter);
      if (this.allows(next)) return next;
    }
    return undefined;
  }

  /**
   * About the fewest steps on so many cells that keep an explicit rule stable, or that let the ringing of rough data die
   * away; otherwise 0. The fastest mode has the wave number pi/h, in the equation linearised about the initial data.
   */
  stableSteps(cells: number): number {
    const { model, axes, span, rule } = this.companions;
    const { checks, fields, run } = model;
    const { isExplicit, leavesRinging, stages, control } = rule;
    const rings = (this.companions.isRough || this.missesConditions) && leavesRinging;
    if (control || !(isExplicit || rings)) return 0;
    const samples = axes.map((nodes) => {
      const stride = Math.ceil(nodes.length / SAMPLED_CELLS ** (1 / axes.length));
      // The last cell of a graded axis may be its narrowest.
      const ends = [...nodes.keys()].filter(
        (m) => (m - 1) % stride === 0 || (axes.length > 1 && m === nodes.length - 1),
      );
      return ends
        .filter((m) => m > 0)
        .map((m) => [(nodes[m - 1] + nodes[m]) / 2, (Math.PI * cells) / this.declared[0] / (nodes[m] - nodes[m - 1])]);
    });
    let fastest = 0;
    for (const sample of combinations(samples)) {
      const position = sample.map(([x]) => x);
      // A mixed derivative of the data is taken to vanish.
      const data = ({ field, orders }: Derivative): number => {
        const [axis = 0, other] = [...orders.keys()].filter((k) => orders[k] > 0);
        return other ? 0 : fields[field].initial?.along[axis](position, run.start ?? 0)[orders[axis]] || 0;
      };
      const terms = outputsAtPosition(checks.symbol, position, run.start ?? 0, data);
      const sums = fields.map(() => [0, 0]);
      for (const [j, { equation, timeOrder, orders }] of checks.symbol.terms.entries())
        sums[equation][timeOrder] += sample.reduce(
          (size, [, k], axis) => size * k ** orders[axis],
          Math.abs(terms[j] || 0),
        );
      for (const [equation, [flux, mass]] of sums.entries())
        fastest = Math.max(fastest, mass && (flux / mass) ** (1 / (1 + fields[equation].timeOrder)));
    }
    // In n steps of Crank-Nicolson that mode shrinks by exp(-4 n^2/(span * fastest)).
    if (!isExplicit) return 8 * Math.sqrt(span * fastest);
    // The stability region of an explicit rule reaches about 0.7 for each stage, and is taken to reach 2 at least.
    return (span * fastest) / Math.max(2, 0.7 * stages);
  }

  /** Counts to start from where none are declared: cells that roughly resolve the initial data, and half as many steps. */
  first(lacksCells: boolean, lacksSteps: boolean): Counts {
    const { model, axes, traits, span, rule } = this.companions;
    const { start = 0 } = model.run;
    const valuesAlong = ({ initial }: (typeof model.fields)[number], axis: number, cells: number): number[][] => {
      const count = Math.round((cells * (axes[axis].length - 1)) / this.declared[0]);
      return combinations(axes.map((_, k) => (k === axis ? [0] : LINES))).map((shares) =>
        Array.from({ length: count + 1 }, (_, m) => {
          const position = model.axes.map(({ range: { left: a, right: b } }, k) =>
            k === axis ? a + ((b - a) * m) / count : a + (b - a) * shares[k],
          );
          return initial?.along[0](position, start)[0] || 0;
        }),
      );
    };
    const isResolved = (cells: number): boolean =>
      model.fields.every((field) => {
        const lines = axes.flatMap((_, axis) => valuesAlong(field, axis, cells));
        const largest = (order: number): number => Math.max(...lines.map((values) => largestDifference(values, order)));
        return largest(4) <= RESOLVED * largest(0);
      });
    let counts = this.declared;
    const mayGrow = lacksCells && !traits.isDense && span > 0;
    while (mayGrow && counts[0] < MOST_FIRST_CELLS[axes.length - 1] && !isResolved(counts[0]))
      counts = this.scaled(counts, [1.25]);
    const steps = Math.max(counts[0] / 2, 1.1 * this.stableSteps(counts[0]));
    // Steps that the corners of a table cut are hardly changed by a refinement, so there must be more of them than corners.
    const fewest = Math.max(
      lacksSteps ? Math.max(steps, Math.min(MOST_FIRST_STEPS, span / this.companions.shortestDelay)) : 0,
      STEPS_TO_A_CORNER * this.companions.corners,
    );
    return this.scaled(counts, [1, span > 0 && !rule.control ? Math.max(1, fewest / counts[1]) : 1]);
  }

  /** Ends the search if a run takes far longer than its predicted seconds, as when Newton's method wanders at a shock. */
  private *guarded<Value>(work: Stepwise<Value>, seconds: number): Stepwise<Value> {
    const due = performance.now() + 1000 * (GRACE_SECONDS + MOST_OVERRUN * seconds);
    for (let next = work.next(); ; next = work.next()) {
      if (next.done) return next.value;
      yield next.value;
      if (performance.now() < due) continue;
      this.spent = Number.POSITIVE_INFINITY;
      const reason = 'A run took far longer than its size warrants, so its nonlinear iteration hardly converges.';
      throw new SolverError('no-convergence', reason, 'The solution may form a shock, or blow up.');
    }
  }

  /** Nothing if the run fails. */
  *solve(counts: Counts): Stepwise<Trial | undefined> {
    const { companions } = this;
    const { model } = companions;
    const { output: given } = model.run;
    const parts = Array.from({ length: EQUAL_PARTS - 1 }, (_, k) => companions.timeAt((k + 1) / EQUAL_PARTS));
    const output = given ?? parts.map((t) => Number(t.toPrecision(14)));
    const dt = this.stepAt(counts) ?? model.run.dt;
    const [refinement, frames] = [this.refinementOf(counts), [] as Frame[]];
    try {
      const run = companions.start(refinement, (frame) => frames.push(frame), { run: { dt, output } });
      this.cost ??= companions.costOf(run.prepared);
      // Declared outputs may all miss the times at which a field is large.
      const sizes = yield* this.guarded(companions.follow(run, given !== undefined), this.cost(...counts));
      const result = run.result();
      if (result.stop?.met) this.shareRun = Math.abs(result.t - companions.timeAt(0)) / companions.span;
      this.spent += this.secondsOf(counts);
      const outputs = withStop(
        run,
        frames.map((frame) => companions.outputOf(frame)),
      );
      this.missesConditions ||= result.warnings.some(({ code }) => code === 'initial-boundary');
      return { counts, refinement, outputs, sizes, reach: reachOf(run), frames, result };
    } catch (failure) {
      if (!(failure instanceof SolverError)) throw failure;
      this.failure = failure;
      return undefined;
    }
  }
}
