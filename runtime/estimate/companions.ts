/** Runs of one scheme on other meshes and with other steps. */

import type { SpaceTraits } from '../backends/backend.js';
import { SolverError } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import { delaysOf } from '../contract/past.js';
import type { Frame, GridOptions, SolveOptions } from '../contract/result.js';
import type { TableauData, TimeData } from '../contract/time.js';
import { buildMesh, withMeshNumbers } from '../mesh/mesh.js';
import { regradedGrid } from '../mesh/regrade.js';
import { declaredFields } from '../observe/fields.js';
import { costOfPast } from '../past/cost.js';
import { definedIn, type Prepared } from '../run/prepare.js';
import { Run } from '../run/run.js';
import { type Scheme, withModel } from '../run/scheme.js';
import { type RuleTraits, traitsOf } from '../time/rule-traits.js';
import { distanceBetween, largestModulus, type NodalFields, type NodalStencil, nodalFieldsOf } from './nodal-fields.js';

/** Work that pauses after each step of a solve, so that its caller can show progress or stop it. */
export type Stepwise<Value> = Generator<number, Value, void>;

/** How many times more cells and more steps a companion has than the run itself. */
export type Refinement = readonly [space: number, time: number];

/** The seconds of a solve with so many cells along x and so many steps. */
export type Cost = (cells: number, steps: number) => number;

export interface Companion {
  readonly refinement: Refinement;
  /** At the start and at each output time. */
  readonly outputs: readonly NodalFields[];
  /** Of a run that may be an answer: the size that each field has, or that the others could give it. */
  readonly reach?: Readonly<Record<string, number>>;
  /** The largest magnitude of each field at times between the outputs, if they were asked for. */
  readonly sizes?: readonly SizesAt[];
}

type SizesAt = { readonly t: number; readonly of: Readonly<Record<string, number>> };

const SIZE_SAMPLES = 24;
/** The tightest tolerance that step control or an iteration can meet in doubles. */
const TIGHTEST = 1e-13;

export function finishSteps<Value>(work: Stepwise<Value>): Value {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** Fields that do not drive each other have nothing to do with each other's size, and may be in any units. */
export function reachOf({ prepared: { model, schedule, stepping, u } }: Run): Companion['reach'] {
  const reach = stepping.reachInRun({ u, t: schedule?.start ?? 0 });
  return Object.fromEntries(declaredFields(model).map(([name, [field]]) => [name, reach[field]]));
}

function commonDivisor(a: number, b: number): number {
  return b ? commonDivisor(b, a % b) : a;
}

/** The model with the numbers of a run in place of its defaults. */
export function modelWith(model: Model, { mesh = {}, run }: SolveOptions): Model {
  return { ...withMeshNumbers(model, definedIn(mesh)), run: { ...model.run, ...definedIn(run) } };
}

export class Companions {
  /** That of the run itself. */
  readonly model: Model;
  /** The nodes of that run along each axis, before any motion. */
  readonly axes: readonly Float64Array[];
  readonly traits: SpaceTraits;
  /** Whether the data jump or have kinks. Errors then fall unevenly, as the nodes pass the break points. */
  readonly isRough: boolean;
  readonly rule: RuleTraits;
  /** The length of the run, and its step. Both are 0 if the problem is steady. */
  readonly span: number;
  readonly dt: number;
  /** How many corners of tables, and echoes of a delay that never fade, cut its steps. */
  readonly corners: number;
  /** Infinite if there is none. */
  readonly shortestDelay: number;
  /** The steps that it took. */
  readonly steps: number;

  private readonly scheme: Scheme;
  private readonly options: SolveOptions;
  private readonly stencils: readonly NodalStencil[];

  constructor(scheme: Scheme, options: SolveOptions, steps: number) {
    [this.scheme, this.options, this.steps] = [scheme, options, steps];
    const parameters = new Map(Object.entries(definedIn(options.parameters)) as [string, number][]);
    this.model = modelWith(scheme.define(parameters).model, options);
    const { axes, fields, breaks, time, run } = this.model;
    const [{ mesh }] = axes;
    this.axes = axes.map((axis) => buildMesh(axis).nodes);
    this.traits = scheme.backend.traits(this.model);
    this.isRough = breaks !== undefined || fields.some(({ initial }) => initial?.switches);
    this.rule = traitsOf(time?.main);
    this.span = time ? Math.abs((run.end as number) - (run.start ?? 0)) : 0;
    this.shortestDelay = Math.min(...delaysOf(this.model.past));
    const isPassed = (t: number): boolean => (t - this.timeAt(0)) * (this.timeAt(1) - t) > 0;
    this.corners =
      new Set(this.model.hazards?.marks?.flatMap(({ times = [] }) => times.filter(isPassed))).size +
      (this.model.past?.isNeutral ? Math.floor(this.span / this.shortestDelay) : 0);
    this.dt = Math.min(this.span, run.dt ?? this.span / 1000);
    // A stencil that is pushed to one side by an end magnifies errors, the more the wider it is.
    const { degree } = this.traits;
    const wanted = (degree | 1) + (mesh.motion ? 3 : 7);
    this.stencils = axes.map(({ isPeriodic }) => ({
      points: isPeriodic ? Math.max(wanted, Math.min(24, 3 * degree) & ~1) : Math.min(14, wanted),
      isPeriodic,
    }));
  }

  /** The time at this share of the run. */
  timeAt(share: number): number {
    const { run, time } = this.model;
    return (run.start ?? 0) + (time?.isBackward ? -share : share) * this.span;
  }

  /** The cells along each axis. Those of a global basis keep their shape, and a number that must be odd is made so. */
  private countsAt(space: number): number[] {
    const counts = this.axes.map((nodes) => nodes.length - 1);
    const scaled = (units: number, factor: number): number =>
      (factor > 1 ? Math.ceil(units * factor - 1e-9) : Math.floor(units * factor + 1e-6)) |
      Number(this.model.checks.missesSawtooth === true);
    // The other axes follow the whole number of cells along the first, so that this number alone decides the mesh.
    if (!this.traits.isDense)
      return counts.map((count, axis) => scaled(count, axis ? scaled(counts[0], space) / counts[0] : space));
    const units = counts.reduce(commonDivisor);
    return counts.map((count) => (scaled(units, space) * count) / units);
  }

  /** The cells along x. */
  cellsAt(space: number): number {
    return this.countsAt(space)[0];
  }

  /** The same grading with more or fewer cells. */
  meshAt(space: number): GridOptions {
    const { axes } = this.model;
    const [own, cells] = [this.axes.map((nodes) => nodes.length - 1), this.countsAt(space)];
    const [{ h }] = axes.map(({ mesh }) => mesh);
    const isSquare =
      this.traits.isDense && axes.length > 1 && h !== undefined && axes.every(({ mesh }) => mesh.h === h);
    return isSquare ? { h: (h * own[0]) / cells[0] } : regradedGrid(axes, own, cells);
  }

  /**
   * The time that a solve takes, in the seconds of a nominal machine, to a factor of about 3. It is counted and not timed,
   * so that every machine chooses the same companions. `prepared` is any run of the same scheme.
   */
  costOf({ stepping, spaces, observer }: Prepared): Cost {
    const { iteration, time } = this.model;
    const { implicit, flux } = stepping.assembler.forms;
    const { isExplicit, stages, coupledStages: coupled } = this.rule;
    const form = isExplicit ? flux : implicit;
    const isFactoredOnce = isExplicit || form?.hasConstantMatrix === true;
    const passes = isExplicit || form?.isLinear ? 1 : (iteration.passes ?? (isFactoredOnce || !time ? 8 : 3));
    const solves = Math.max(1, stages) / coupled;
    const setUpDigits = observer.layout().conditioning?.setUpDigits ?? 0;
    const load = { form, isFactoredOnce, coupled, isUniform: spaces.mesh.h !== undefined, setUpDigits };
    return (cells, steps) => {
      const { setUp, solve } = this.traits.cost(load, cells);
      const past = costOfPast(
        this.model,
        this.axes.map(({ length }) => (length * cells) / this.axes[0].length),
        this.traits.degree,
        steps,
      );
      return 1e-9 * (setUp + steps * (solves * passes * solve + this.rule.timesInStep * past));
    };
  }

  /** An adaptive rule takes more steps through a tighter tolerance, and a largest step for where that does not bind. */
  controlAt(time: number): TableauData['control'] {
    const { span, steps } = this;
    const { control } = this.rule;
    if (!control) return undefined;
    const tolerance = Math.max(TIGHTEST, control.tolerance / time ** (control.order + 1));
    return { ...control, tolerance, largest: Math.min(control.largest ?? span, span / steps) / time };
  }

  /** Sets a run up. `changes` are made to its model last. */
  start([space, time]: Refinement, onOutput: (frame: Frame) => void, changes: Partial<Model> = {}): Run {
    const { run, time: rules } = this.model;
    const control = this.controlAt(time);
    // The model is defined anew, since an equation may hold the width of the cells.
    const refined = (defined: Model): Model => ({
      ...withMeshNumbers(modelWith(defined, this.options), this.meshAt(space)),
      time: control ? ({ ...rules, main: { ...rules?.main, control } } as TimeData) : rules,
      refinement: this.cellsAt(space) / (this.axes[0].length - 1),
      ...changes,
      run: { ...run, dt: this.dt && run.dt && this.dt / time, ...changes.run },
    });
    return new Run(withModel(this.scheme, refined), { parameters: this.options.parameters, onOutput });
  }

  /** Steps a run to its end. With `withSizes` it also notes how large the fields are on the way. */
  *follow(run: Run, withSizes: boolean): Stepwise<Companion['sizes']> {
    const sizes: SizesAt[] = [];
    for (let due = 1; run.advance(); ) {
      yield run.share;
      if (!withSizes || run.share * SIZE_SAMPLES < due) continue;
      const { t, fields } = nodalFieldsOf(run.frame(false));
      const of = Object.fromEntries(Object.keys(fields).map((name) => [name, largestModulus(fields[name])]));
      sizes.push({ t, of });
      due = Math.floor(run.share * SIZE_SAMPLES) + 1;
    }
    return sizes;
  }

  outputOf(frame: Frame): NodalFields {
    const { breaks, axes } = this.model;
    return nodalFieldsOf(frame, this.traits.isDense || (breaks && !axes[0].mesh.motion) ? frame.at : undefined);
  }

  /** A companion that reports the fields alone, at these times. One that ends later than the run has its `sizes`. */
  *solve(refinement: Refinement, output: readonly number[], end?: number): Stepwise<Companion | SolverError> {
    const { fields, iteration, run } = this.model;
    const outputs: NodalFields[] = [];
    // A loose iteration leaves an error of its own, which must fall with the others.
    const { tolerance } = iteration;
    const tighter = tolerance && Math.max(Math.min(tolerance, TIGHTEST), tolerance / Math.max(...refinement) ** 4);
    try {
      const companion = this.start(refinement, (frame) => outputs.push(this.outputOf(frame)), {
        fields: fields.map((field) => ({ ...field, exact: undefined })),
        invariants: [],
        measures: [],
        iteration: { ...iteration, tolerance: tighter },
        run: { output, end: end ?? run.end },
      });
      return { refinement, outputs, sizes: yield* this.follow(companion, end !== undefined) };
    } catch (failure) {
      if (failure instanceof SolverError) return failure;
      throw failure;
    }
  }

  /** The difference of each named field at each output time. The start is no output, unless the problem is steady. */
  gap(one: Companion, other: Companion, names: readonly string[]): number[] {
    const first = Number(this.span > 0);
    return one.outputs
      .slice(first)
      .flatMap((output, k) =>
        names.map((name) => distanceBetween(output, other.outputs[k + first], name, this.stencils)),
      );
  }
}
