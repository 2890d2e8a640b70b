/**
 * Format 1, which the first release emitted, and its translation to the present format. Such solvers import these types
 * by these names, so neither may change. Nothing else in the runtime knows of this format.
 */
import { bandedBackend } from '../backends/banded/backend.js';
import { denseBackend } from '../backends/dense/backend.js';
import { arbitraryPrecision } from '../backends/dense/precision.js';
import { rationalInterpolation } from '../backends/dense/rational.js';
import { movingBackend } from '../backends/moving/backend.js';
import { localRadialSpace } from '../backends/radial/local-space.js';
import type * as Banded from '../contract/banded.js';
import type { ClosedForms } from '../contract/closed-forms.js';
import type { DenseModel } from '../contract/dense.js';
import { type BySide, type Face, type MotionData, SIDES, type Side } from '../contract/domain.js';
import type * as Functions from '../contract/functions.js';
import type * as Loops from '../contract/loops.js';
import type * as Shared from '../contract/model.js';
import type { RadialKernel } from '../contract/radial.js';
import type { Integration, MeshOptions, Result, RunOptions, SolveOptions, Warning } from '../contract/result.js';
import type { IterationData, TimeData } from '../contract/time.js';
import { wasmEngine } from '../engines/wasm.js';
import type { Scheme as PresentScheme } from '../run/scheme.js';
import { runScheme } from '../solve/solve.js';
import { AdaptiveLoop } from '../time/adaptive.js';
import { CaputoStepper } from '../time/caputo.js';
import { MultistepStepper } from '../time/multistep.js';
import { RungeKuttaStepper } from '../time/runge-kutta.js';
import { parseClosedForms } from './closed-form-text.js';

/** A function in any number type, of one list of numbers. */
type Neutral = <N>(real: Functions.Arithmetic<N>, point: readonly N[]) => N[];
type PlainFunction = (x: number, t: number, y?: number) => number[];

/** A function of the fields at one point. It reads [x, t, own, gamma, gamma2, ...inputs]. */
export interface Pointwise {
  readonly inputs: readonly (readonly [role: Functions.Role, field: number, order: number, yOrder?: number])[];
  readonly outputs: readonly (readonly [
    equation: number,
    weightOrder: number,
    field?: number,
    order?: number,
    yOrder?: number,
  ])[];
  evaluate(point: Float64Array, out: Float64Array, y?: number): void;
  /** It reads y after the inputs. */
  readonly neutral?: Neutral;
}

/** `own`, `gamma` and `gamma2` are the weights of the mass, of the flux and of the second form. */
export interface Work extends Omit<Loops.RowWork, 'massWeight' | 'fluxWeight' | 'secondWeight'> {
  own: number;
  gamma: number;
  gamma2: number;
}

export type Kernel = (work: Work, from: number, to: number, mode: Loops.RowMode) => boolean;

interface Solves {
  readonly forward?: (work: Work, from: number, to: number) => void;
  readonly substitute?: (work: Work, from: number, to: number) => void;
}

export interface CellRule {
  readonly rows: number;
  readonly columns: number;
  integrate(cells: Loops.Cells, from: number, to: number, work: Work, first: Int32Array, withMatrix: boolean): void;
}

export interface Tables extends Omit<Loops.RowTables, 'rowLoop'> {
  kernel(stencil: {
    readonly name: string;
    readonly stencil: Float64Array;
    readonly readsTime?: boolean;
    mergeTerms(work: Work): void;
    readonly rows: Kernel;
  }): Kernel;
}

export interface Form extends Shared.Form {
  readonly exact?: {
    readonly terms: readonly (readonly [equation: number, array: string, ...(readonly [Functions.Role, number])[]])[];
    coefficients(point: Float64Array, out: Float64Array): void;
  };
  readonly sampled?: Pointwise;
  readonly cell?: CellRule;
  readonly boundary?: BySide<Pointwise | undefined>;
  readonly rows?: BySide<readonly (Pointwise | undefined)[]>;
  readonly kernel?: Kernel;
  readonly sweeps?: boolean;
  readonly coupled?: Solves & { readonly stages: number; readonly eliminate: Kernel };
}

interface TextRow {
  readonly offset: number;
  readonly entries: readonly string[];
}

/** Its derivatives read [x, y, shape]. */
interface TextKernel {
  readonly shape: number | 'cross-validation' | { readonly condition: number };
  readonly polynomial?: number;
  readonly use: 'global' | 'rational' | 'local';
  readonly orders: readonly (readonly [number, number])[];
  readonly derivatives: Neutral;
  readonly atCentre: Neutral;
}

interface TextBasis extends Pick<Banded.BasisData, 'degree' | 'stride' | 'family'> {
  readonly kernel?: TextKernel;
  readonly highest: number;
  readonly pieces?: readonly (readonly string[])[];
  readonly knots?: readonly ({ readonly interior: TextRow } & Partial<BySide<readonly TextRow[]>>)[];
  readonly singular?: readonly string[];
  readonly phases?: readonly string[];
}

type Measure = { readonly name: string; readonly of: Pointwise } & (
  | { readonly kind: 'value'; readonly at: number }
  | { readonly kind: 'integral'; readonly integration?: Integration; readonly skip?: Side }
  | { readonly kind: 'maximum'; readonly report: 'height' | 'position' }
  | {
      readonly kind: 'crest';
      readonly report: 'height' | 'position';
      readonly number: number;
      readonly from: Side;
      readonly above?: number;
    }
);

type FitRows = readonly { readonly order: number; readonly value?: PlainFunction }[];

export interface Model extends Solves, Pick<Banded.BandedModel, 'constants' | 'productDegree' | 'band' | 'wasm'> {
  readonly fields: readonly {
    readonly declared: string;
    readonly part?: 're' | 'im';
    readonly rate: number;
    readonly initial?: PlainFunction;
    readonly exact?: PlainFunction;
    readonly inY?: { readonly initial?: PlainFunction; readonly exact?: PlainFunction };
    /** The initial value, of [x, t, y]. */
    readonly neutral?: Neutral;
  }[];
  readonly domain: readonly [number, number];
  readonly yDomain?: readonly [number, number];
  readonly endNames?: BySide<string>;
  readonly mesh: MeshOptions & {
    readonly map?: (s: number) => number;
    readonly motion?: Omit<MotionData, 'monitor'> & { readonly monitor: Pointwise };
  };
  readonly run: RunOptions;
  readonly tabulated?: readonly [number, number];
  readonly basis: TextBasis;
  readonly weight:
    | Exclude<Banded.WeightData, { kind: 'integral' }>
    | { readonly kind: 'integral'; readonly test?: TextBasis };
  readonly integrals: Readonly<
    Record<string, { readonly shape: readonly number[]; readonly entries: readonly string[] }>
  >;
  /** Absent if the problem is periodic. The bottom of a rectangle is the left end of the axis y. */
  readonly ends?: BySide<{
    readonly rows: readonly {
      readonly field: number;
      readonly inset: number;
      readonly axis?: 'y';
      readonly order?: number;
    }[];
    readonly removed: readonly number[];
    readonly obeyed: Banded.EndData['testConditions'];
  }>;
  forms(tables: Tables): Shared.Forms<Form>;
  readonly time?: Omit<TimeData, 'imposesConditions' | 'settlesIfMissed'>;
  readonly iteration: IterationData;
  readonly fit:
    | { readonly kind: 'project' }
    | {
        readonly kind: 'interpolate';
        readonly at: 'knots' | 'midpoints';
        readonly ends: readonly BySide<FitRows>[];
        readonly refit: boolean;
      };
  readonly invariants: readonly Measure[];
  readonly measures: readonly Measure[];
  readonly checks: {
    /** The second member of an output is the order in time. */
    readonly symbol: Pointwise;
    readonly countsConditions: boolean;
    readonly missesSawtooth?: boolean;
    readonly conditions?: BySide<
      readonly { readonly text: string; readonly residual: Pointwise; readonly axis?: 'y' }[]
    >;
    readonly exactTerms?: readonly PlainFunction[];
  };
  readonly warnings: readonly Warning[];
}

export interface Scheme {
  readonly format: 1;
  readonly parameters: readonly string[];
  readonly fixed: readonly (readonly [name: string, value: number])[];
  define(given: ReadonlyMap<string, number>): [Model, number[]];
}

/** The entries of a point that come before its inputs. */
const POINT_HEADER = 5;
/** The tables are constants of their module, and a model is defined anew for each run. */
const parsedTables = new WeakMap<readonly string[], ClosedForms>();

function tableFrom(texts: readonly string[]): ClosedForms {
  if (!parsedTables.has(texts)) parsedTables.set(texts, parseClosedForms(texts));
  return parsedTables.get(texts) as ClosedForms;
}

function onBothSides<From, To>(sides: BySide<From>, convert: (value: From) => To): BySide<To> {
  return { left: convert(sides.left), right: convert(sides.right) };
}

function onFaces<Item extends { readonly axis?: 'y' }, To>(
  sides: BySide<readonly Item[]> | undefined,
  convert: (item: Item, face: Face) => To,
): To[] {
  return SIDES.flatMap((side) => sides?.[side].map((item) => convert(item, { axis: item.axis ? 1 : 0, side })) ?? []);
}

function dataFrom(values: PlainFunction): Functions.DataFunction {
  return (position, t) => values(position[0], t, position[1]);
}

function genericFrom(values: Neutral): Functions.GenericDataFunction {
  return (real, [x, y = real.from(0)], t) => values(real, [x, t, y]);
}

function writeHeader(list: Float64Array, stage: Functions.StageScalars): Float64Array {
  list[1] = stage.t;
  list[2] = stage.massWeight;
  list[3] = stage.fluxWeight;
  list[4] = stage.secondWeight;
  return list;
}

function pointwiseFrom({ inputs, outputs, evaluate, neutral }: Pointwise, axes: number): Functions.Pointwise {
  const ordersOf = (order = 0, yOrder = 0): number[] => [order, yOrder].slice(0, axes);
  const list = new Float64Array(POINT_HEADER + inputs.length);
  return {
    inputs: inputs.map(([role, field, ...orders]) => ({ role, field, orders: ordersOf(...orders) })),
    outputs: outputs.map(([equation, weightOrder, field, ...orders]) => ({
      equation,
      testOrders: ordersOf(weightOrder),
      unknown: field === undefined ? undefined : { field, orders: ordersOf(...orders) },
    })),
    evaluate(point, out) {
      list[0] = point.position[0];
      for (let k = 0; k < inputs.length; k++) list[POINT_HEADER + k] = point.inputs[k];
      evaluate(writeHeader(list, point), out, axes > 1 ? point.position[1] : 0);
    },
    generic:
      neutral &&
      ((real, { position, t, massWeight, fluxWeight, secondWeight, inputs: values }) =>
        neutral(real, [
          position[0],
          t,
          massWeight,
          fluxWeight,
          secondWeight,
          ...Array.from(values),
          position[1] ?? real.from(0),
        ])),
  };
}

/** Gives the weights of a stage their old names too. That is cheaper than a copy of all the vectors for each cell. */
function withOldNames(stage: Functions.StageScalars): Work {
  const work = stage as Functions.StageScalars & Work;
  work.own = stage.massWeight;
  work.gamma = stage.fluxWeight;
  work.gamma2 = stage.secondWeight;
  return work;
}

function tablesFor(tables: Loops.RowTables): Tables {
  // The emitted code only hands the loop on to its form, and never calls it.
  const kernel: Tables['kernel'] = ({ name, stencil, readsTime, mergeTerms, rows }) =>
    tables.rowLoop({
      name,
      entries: stencil,
      readsTime,
      mergeTerms: (stage) => mergeTerms(withOldNames(stage)),
      rowLoop: (work, from, to, mode) => rows(withOldNames(work), from, to, mode),
    }) as unknown as Kernel;
  return { ...tables, kernel };
}

function bandedFormFrom(form: Form): Banded.BandedForm {
  const { exact, sampled, cell, boundary, rows, kernel, sweeps, coupled, usesChange, isLinear, hasConstantMatrix } =
    form;
  const terms = (pointwise?: Pointwise): Functions.Pointwise | undefined => pointwise && pointwiseFrom(pointwise, 1);
  const header = new Float64Array(POINT_HEADER);
  return {
    exact: exact && {
      terms: exact.terms.map(([equation, array, ...factors]) => ({
        equation,
        array,
        factors: factors.map(([role, field]) => ({ role, field })),
      })),
      coefficients: (stage, out) => exact.coefficients(writeHeader(header, stage), out),
    },
    sampled: terms(sampled),
    cellLoop: cell && {
      ...cell,
      integrate: (cells, from, to, work, first, withMatrix) =>
        cell.integrate(cells, from, to, withOldNames(work), first, withMatrix),
    },
    boundary: boundary && onBothSides(boundary, terms),
    endRows: rows && onBothSides(rows, (list) => list.map(terms)),
    // These loops come from `tablesFor`, and substitutions read no weight of a stage.
    rowLoop: kernel as unknown as Banded.BandedForm['rowLoop'],
    coupled: coupled as unknown as Banded.BandedForm['coupled'],
    eliminates: sweeps,
    usesChange,
    isLinear,
    hasConstantMatrix,
  };
}

function formsFrom<To extends Shared.Form>(forms: Shared.Forms<Form>, convert: (form: Form) => To): Shared.Forms<To> {
  return Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, form && convert(form)]));
}

function kernelFrom({ shape, polynomial, orders, derivatives, atCentre }: TextKernel, axes: number): RadialKernel {
  const ofOffset =
    (values: Neutral): RadialKernel['derivatives'] =>
    (real, [x, y = real.from(0)], factor) =>
      values(real, [x, y, factor]);
  return {
    shape,
    polynomial,
    orders: orders.map((pair) => pair.slice(0, axes)),
    derivatives: ofOffset(derivatives),
    atCentre: ofOffset(atCentre),
  };
}

function basisFrom({
  degree,
  stride,
  family,
  highest,
  kernel,
  pieces,
  knots,
  singular,
  phases,
}: TextBasis): Banded.BasisData {
  const row = ({ offset, entries }: TextRow): Banded.StencilRow => ({ offset, entries: tableFrom(entries) });
  return {
    degree,
    stride,
    family,
    highestOrder: highest,
    kernel: kernel && kernelFrom(kernel, 1),
    pieces: pieces?.map(tableFrom),
    knots: knots?.map(({ interior, left, right }) => ({
      interior: row(interior),
      left: left?.map(row),
      right: right?.map(row),
    })),
    singular: singular?.map((text) => ({ text, value: parseClosedForms([text]) })),
    phases: phases && tableFrom(phases),
  };
}

function sharedFrom(model: Model): Omit<Shared.Model, 'space'> {
  const { domain, yDomain, mesh, checks, run, constants, time, iteration, warnings } = model;
  const ranges = yDomain ? [domain, yDomain] : [domain];
  const terms = (pointwise: Pointwise): Functions.Pointwise => pointwiseFrom(pointwise, ranges.length);
  const along = (...list: (PlainFunction | undefined)[]): Functions.DataFunction[] =>
    list.flatMap((values) => (values ? [dataFrom(values)] : []));
  const measure = (old: Measure): Shared.MeasureData =>
    old.kind === 'value' ? { ...old, of: terms(old.of), at: [old.at] } : { ...old, of: terms(old.of) };
  const motion = mesh.motion && { ...mesh.motion, monitor: terms(mesh.motion.monitor) };
  const { inputs, outputs, evaluate } = terms(checks.symbol);
  const symbol = outputs.map(({ equation, testOrders, unknown }) => ({
    equation,
    timeOrder: testOrders[0],
    ...(unknown as Functions.Derivative),
  }));
  return {
    axes: ranges.map(([left, right], axis) => ({
      name: axis ? 'y' : 'x',
      range: { left, right },
      isPeriodic: !model.ends,
      mesh: { ...mesh, motion },
    })),
    fields: model.fields.map(({ declared, part, rate, initial, exact, inY, neutral }) => ({
      declared,
      part,
      timeOrder: rate,
      initial: initial && { along: along(initial, inY?.initial), generic: neutral && genericFrom(neutral) },
      exact: exact && { along: along(exact, inY?.exact) },
    })),
    invariants: model.invariants.map(measure),
    measures: model.measures.map(measure),
    checks: {
      ...checks,
      symbol: { inputs, terms: symbol, evaluate },
      conditions: onFaces(checks.conditions, ({ text, residual }, face) => ({ text, face, residual: terms(residual) })),
      exactTerms: checks.exactTerms?.map(dataFrom),
    },
    run,
    constants,
    time,
    iteration,
    warnings,
  };
}

function bandedFrom(model: Model): Banded.BandedModel {
  const { weight, fit, ends, tabulated: covered, productDegree, band, wasm, forward, substitute } = model;
  const fitRows = (rows: FitRows): Banded.FitRowData[] =>
    rows.map(({ order, value }) => ({ order, value: value && dataFrom(value) }));
  const arrays = Object.entries(model.integrals).map(([name, { shape, entries }]) => [
    name,
    { shape, entries: tableFrom(entries) },
  ]);
  return {
    space: 'banded',
    ...sharedFrom(model),
    basis: basisFrom(model.basis),
    weight: weight.kind === 'integral' ? { ...weight, test: weight.test && basisFrom(weight.test) } : weight,
    integrals: Object.fromEntries(arrays),
    ends: ends && onBothSides(ends, ({ obeyed, ...end }) => ({ ...end, testConditions: obeyed })),
    fit: fit.kind === 'project' ? fit : { ...fit, ends: fit.ends.map((sides) => onBothSides(sides, fitRows)) },
    tabulated: covered && { left: covered[0], right: covered[1] },
    forms: (tables) => formsFrom(model.forms(tablesFor(tables)), bandedFormFrom),
    ...({ forward, substitute } as unknown as Loops.Substitutions),
    productDegree,
    band,
    wasm,
  };
}

function denseFrom(model: Model): DenseModel {
  const { basis, ends } = model;
  const shared = sharedFrom(model);
  const terms = (pointwise?: Pointwise): Functions.Pointwise | undefined =>
    pointwise && pointwiseFrom(pointwise, shared.axes.length);
  return {
    space: 'dense',
    ...shared,
    kernel: kernelFrom(basis.kernel as TextKernel, shared.axes.length),
    degree: basis.degree,
    highestOrder: basis.highest,
    faceRows: onFaces(ends && onBothSides(ends, ({ rows }) => rows), ({ field, order = 0 }, face) => ({
      face,
      field,
      order,
    })),
    // The forms of a dense basis read no tables.
    forms: formsFrom(model.forms({} as Tables), ({ sampled, rows, usesChange, isLinear, hasConstantMatrix }) => ({
      sampled: terms(sampled),
      faceRows: rows && [...rows.left, ...rows.right].map(terms),
      usesChange,
      isLinear,
      hasConstantMatrix,
    })),
  };
}

export function inPresentFormat(scheme: Scheme | PresentScheme): PresentScheme {
  if (scheme.format !== 1) return scheme;
  const [{ basis, mesh }] = scheme.define(new Map());
  const use = basis.kernel?.use;
  const isDense = use === 'global' || use === 'rational';
  const backend = isDense
    ? denseBackend({
        interpolation: use === 'rational' ? rationalInterpolation : undefined,
        precision: arbitraryPrecision,
      })
    : mesh.motion
      ? movingBackend({ engine: wasmEngine })
      : bandedBackend({ engine: wasmEngine, space: use && localRadialSpace });
  return {
    format: 2,
    backend,
    steppers: {
      multistep: MultistepStepper,
      'runge-kutta': RungeKuttaStepper,
      caputo: CaputoStepper,
      adaptive: AdaptiveLoop,
    },
    parameters: scheme.parameters,
    fixed: scheme.fixed.map(([name, value]) => ({ name, value })),
    define(given) {
      const [model, values] = scheme.define(given);
      return { model: isDense ? denseFrom(model) : bandedFrom(model), values };
    },
  };
}

/** Runs an emitted scheme of any format. */
export function solveScheme(scheme: Scheme | PresentScheme, options?: SolveOptions): Result {
  return runScheme(inPresentFormat(scheme), options);
}
