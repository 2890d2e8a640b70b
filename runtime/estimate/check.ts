/** The error of a run that has no exact solution, measured against companion solves. See docs/error-control.md. */

import { brief } from '../contract/errors.js';
import type { Frame, Result, SolveOptions, Warning } from '../contract/result.js';
import { declaredFields } from '../observe/fields.js';
import { withBetween } from '../run/frame.js';
import type { Run } from '../run/run.js';
import { type Scheme, withModel } from '../run/scheme.js';
import { fromCoarser, SLOWEST_CONTRACTION } from './coarser.js';
import { type Companion, Companions, type Refinement, reachOf, type Stepwise } from './companions.js';
import { affordsFiner, type FromFiner, fromFiner } from './finer.js';
import { type NodalFields, nodalFieldsOf } from './nodal-fields.js';
import { type ByOutput, largestShare, Study } from './study.js';
import { type Unseen, unseenData } from './unseen-data.js';

/** An error above this share of the solution draws a warning, and one below the second never does. */
const [INACCURATE, HARMLESS] = [0.05, 0.01];
/** Once the kept outputs hold more values than this, every other one is dropped. */
const MOST_KEPT_VALUES = 4e6;
/** A standing wave that passes through zero counts as at least its size before and after, divided by this. */
const ENVELOPE_DIVISOR = 5;
const [FEWEST_KEPT, MOST_KEPT] = [8, 200];

/** The estimated errors, if there is a basis for them, and any warning. */
interface Measured {
  readonly errors?: ByOutput;
  readonly warning?: Warning;
}

/** The refinement at which the nodes and the time levels miss no feature of the data. */
export function refinementToSee(unseen: readonly Unseen[]): Refinement {
  const most = (inTime: boolean): number =>
    Math.max(1, ...unseen.filter(({ axis }) => (axis === 't') === inTime).map(({ refinement }) => refinement));
  return [most(false), most(true)];
}

export function unseenWarning({ name, axis, at, refinement }: Unseen): Warning {
  const [grid, remedy] = axis === 't' ? ['time levels', 'steps'] : ['nodes', 'cells'];
  const message = `The ${grid} step over a narrow feature of ${name} near ${axis} = ${brief(at, 4)}, so the result may be wrong and its error cannot be estimated. It takes at least ${refinement} times as many ${remedy} there to see it.`;
  return { code: 'inaccurate', message };
}

/** The sentence on the cause, from the shares of the error that are due to the mesh and to the step. */
function causeOf({ companions }: Study, ofMesh: number, ofStep: number, cause = 'the cause'): string {
  const [onMesh, onStep] = ['use more cells', companions.rule.control ? 'tighten time.tolerance' : 'use a smaller dt'];
  if (ofStep <= ofMesh / 3) return `The mesh is ${cause}: ${onMesh}.`;
  if (ofMesh <= ofStep / 3) return `The step is ${cause}: ${onStep}.`;
  return `Both the mesh and the step are ${cause}: ${onMesh}, and ${onStep}.`;
}

/** How far each of these runs is from one that has the mesh of the run itself, and so many times its steps. */
function* sharesFromSameMesh(study: Study, time: number, others: readonly Companion[]): Stepwise<number[]> {
  const between = study.companions.span > 0 ? yield* study.solve([1, time]) : study.run;
  return others.map((other) => (between ? study.share(study.gap(other, between) as ByOutput) : 1));
}

/** The sizes, raised where a field is larger both before and after an output time, which a run to a later end shows. */
function* envelopeOf(study: Study): Stepwise<ByOutput> {
  const { companions, names, run, sizes, peaks } = study;
  const isSmall = sizes.some((size, k) => size < peaks[k % names.length] / ENVELOPE_DIVISOR);
  if (companions.span === 0 || !(isSmall || study.affords([1, 1]))) return sizes;
  const longer = yield* study.solve([1, 1], companions.timeAt(1.5));
  return sizes.map((size, k) => {
    const [{ t }, name] = [run.outputs[1 + Math.floor(k / names.length)], names[k % names.length]];
    const largest = (side: number): number =>
      Math.max(0, ...(longer?.sizes ?? []).filter((other) => side * (other.t - t) > 0).map(({ of }) => of[name]));
    return Math.max(size, Math.min(largest(-1), largest(1)) / ENVELOPE_DIVISOR);
  });
}

/** The sentence on the worst error, if that is large enough for a warning. */
export function* inaccuracyOf(study: Study, errors: ByOutput): Stepwise<string | undefined> {
  if (study.share(errors) <= INACCURATE) return undefined;
  const sizes = yield* envelopeOf(study);
  const share = largestShare(errors, sizes);
  if (share <= INACCURATE) return undefined;
  const { names, run, companions } = study;
  const k = errors.findIndex((error, j) => error / sizes[j] === share);
  const when = companions.span > 0 ? ` at t = ${brief(run.outputs[1 + Math.floor(k / names.length)].t)}` : '';
  const part = share > 1 ? 'more than its size' : `${brief(100 * share, 2)} % of its size`;
  return `The error of ${names[k % names.length]} is about ${brief(errors[k], 2)}${when}, which is ${part}.`;
}

function* judged(study: Study, { errors, reference }: FromFiner): Stepwise<Measured> {
  const finding = yield* inaccuracyOf(study, errors);
  if (!finding) return { errors };
  const [ofMesh, ofStep] = yield* sharesFromSameMesh(study, reference.refinement[1], [reference, study.run]);
  return { errors, warning: { code: 'inaccurate', message: `${finding} ${causeOf(study, ofMesh, ofStep)}` } };
}

/** Without a limit to compare with, the step is the cause if a shorter one alone changes the result. */
function* notConverging(study: Study, finding: string, time = 2): Stepwise<Measured> {
  const [ofStep] = yield* sharesFromSameMesh(study, time, [study.run]);
  const cause = causeOf(study, Number(ofStep <= HARMLESS), Number(ofStep > HARMLESS), 'the likely cause');
  const message = `The runs do not converge, so the error cannot be estimated: ${finding} ${cause} If that does not help, the scheme may be unstable, or the problem may have no solution.`;
  return { warning: { code: 'inaccurate', message } };
}

/** Uses finer companions where they are cheap or the coarser ones leave doubt, and coarser ones otherwise. */
function* measureErrors(study: Study): Stepwise<Measured> {
  const unseen = unseenData(study.companions);
  const isAffordable = affordsFiner(study, refinementToSee(unseen));
  const missed = unseen.find(({ share }) => share > HARMLESS);
  if (missed && !isAffordable) return { warning: unseenWarning(missed) };
  const resolving: Refinement = isAffordable ? refinementToSee(unseen) : [1, 1];
  const cheap = affordsFiner(study, resolving) ? undefined : yield* fromCoarser(study);
  if (cheap) return { errors: cheap };

  // Where the corners of a table cut every step, only a step that is shorter than their distance changes the run.
  const { corners, steps } = study.companions;
  const finer = yield* fromFiner(study, [resolving[0], Math.max(resolving[1], steps && Math.ceil(corners / steps))]);
  const { failure } = study;
  const { contraction = 2, doubt = 0 } = finer ?? {};
  if (finer && (contraction > 1 || doubt === 0) && (contraction >= SLOWEST_CONTRACTION || doubt < HARMLESS))
    return yield* judged(study, finer);
  // The finer runs fail or drift apart. That is their own round-off or instability if the coarser runs converge.
  const errors = missed ? undefined : yield* fromCoarser(study);
  const isHarmless = finer && doubt / Math.min(1, contraction) < HARMLESS;
  if (errors || isHarmless) return { errors: errors ?? finer?.errors };
  if (missed) return { warning: unseenWarning(missed) };
  if (finer) {
    const finding = `finer runs differ from this one by ${brief(Math.max(...finer.errors), 2)}, and do not settle.`;
    return yield* notConverging(study, finding, finer.reference.refinement[1]);
  }
  const reason = failure?.message.slice(0, -failure.remedy.length - 1);
  if (!failure?.key) return yield* notConverging(study, `a finer run fails. ${reason}`);
  const message = `The error could not be estimated. Coarser runs do not show it, and a finer one is refused: ${reason}`;
  return { warning: { code: 'no-estimate', message } };
}

/** The members of a result for the errors at the end. No estimate is below the round-off of its field. */
export function estimateFrom(errors: ByOutput, names: readonly string[], sizes: ByOutput): Result['estimate'] {
  const last = (values: ByOutput, k: number): number => values[values.length - names.length + k];
  return Object.fromEntries(
    names.map((name, k) => [name, { linf: Math.max(last(errors, k), Number.EPSILON * last(sizes, k)) }]),
  );
}

/** Records the outputs of a run, and then estimates the errors of the fields that have no exact solution. */
export class ErrorCheck {
  private readonly scheme: Scheme;
  private readonly options: SolveOptions;
  private kept: NodalFields[] = [];
  private outputs = 0;
  private stride = 1;

  constructor(scheme: Scheme, options: SolveOptions = {}) {
    [this.scheme, this.options] = [scheme, options];
  }

  /** An `onOutput` that records each frame, and then hands it on. */
  recording(onOutput?: (frame: Frame) => void): (frame: Frame) => void {
    return (frame) => {
      this.record(frame);
      onOutput?.(frame);
    };
  }

  record(frame: Frame): void {
    const isKnown = Object.keys({ ...frame.fields, ...frame.scalars }).every((name) =>
      Object.hasOwn(frame.errors, name),
    );
    if (isKnown || this.outputs++ % this.stride !== 0) return;
    this.kept.push(nodalFieldsOf(frame));
    if (this.kept.length <= Math.min(MOST_KEPT, Math.max(FEWEST_KEPT, MOST_KEPT_VALUES / frame.x.length))) return;
    this.kept = this.kept.filter((_, k) => k % 2 === 0);
    this.stride *= 2;
  }

  /** The result of the run that has ended, with its `estimate`, its `seconds.check` and any warning. */
  *conclude(run: Run, result: Result): Stepwise<Result> {
    if (this.kept.length === 0) return result;
    const began = performance.now();
    // The companions run to the time that this run reached, whatever ended it.
    const toEnd = withModel(this.scheme, (model) => ({ ...model, stop: undefined }));
    const companions = new Companions(
      toEnd,
      { ...this.options, run: { ...this.options.run, end: result.t } },
      result.steps,
    );
    const { model } = companions;
    if (model.time && result.steps === 0) return result;
    const names = declaredFields(model).flatMap(([name, [part]]) => (model.fields[part].exact ? [] : [name]));
    const outputs = [...this.kept.filter(({ t }) => t !== result.t), nodalFieldsOf(result)];
    const itself: Companion = { refinement: [1, 1], outputs, reach: reachOf(run) };
    const study = new Study(companions, itself, names, companions.costOf(run.prepared));
    const { errors, warning } = yield* measureErrors(study);
    const checked = {
      ...result,
      estimate: errors ? estimateFrom(errors, names, study.sizes) : {},
      seconds: { ...result.seconds, check: (performance.now() - began) / 1000 },
      warnings: warning ? [...result.warnings, warning] : result.warnings,
    };
    return withBetween(checked, result.at);
  }
}
