/**
 * What an emitted solver hands to the runtime. Emitted modules outlive releases, so members are only ever added here,
 * as optional ones.
 *
 * Coefficient j of field f is entry j*fields + f of a vector, and likewise for the rows of an equation.
 */
import type { Integration, MeshOptions, RunOptions, Warning } from './result.js';

export type Side = 'left' | 'right';
export type BySide<Value> = Readonly<Record<Side, Value>>;

/** The present iterate, its change over the step, its mean over a cell, or the unknown of a linear solve. */
export type Role = 'value' | 'change' | 'lumped' | 'increment';

/** The operations of emitted code that runs in any number type. */
export interface Arithmetic<N> {
  from(value: number): N;
  ratio(top: bigint, bottom: bigint): N;
  pi(): N;
  toNumber(value: N): number;
  /** A value of the named function that only doubles could give. */
  inexact(name: string, value: number): N;
  sum(...terms: N[]): N;
  product(...factors: N[]): N;
  over(top: N, bottom: N): N;
  power(base: N, exponent: N): N;
  apply(name: string, ...args: N[]): N;
  series(from: number, to: number, term: (index: N) => N): N;
}

export type Neutral = <N>(real: Arithmetic<N>, point: readonly N[]) => N[];

/** A function of the fields at one point. It reads [x, t, own, gamma, gamma2, ...inputs] and writes the outputs. */
export interface Pointwise {
  readonly inputs: readonly (readonly [role: Role, field: number, order: number, yOrder?: number])[];
  /** An output with a field and an order is the multiplier of that derivative of the increment. */
  readonly outputs: readonly (readonly [
    equation: number,
    weightOrder: number,
    field?: number,
    order?: number,
    yOrder?: number,
  ])[];
  evaluate(point: Float64Array, out: Float64Array, y?: number): void;
  /** The same in any number type, with y after the inputs. Present with `run.digits`. */
  readonly neutral?: Neutral;
}

/** Closed forms in h, the last index running fastest. They cancel heavily, so the runtime evaluates them in long integers. */
export interface ElementArray {
  readonly shape: readonly number[];
  readonly entries: readonly string[];
}

export type ExactTerm = readonly [
  equation: number,
  array: string,
  ...factors: (readonly [role: Role, field: number])[],
];

/** The vectors and scalars of one linear solve: own * mass(change) + gamma * flux(u) + ... + known = 0. */
export interface Work {
  u: Float64Array;
  change: Float64Array;
  known: Float64Array;
  residual: Float64Array;
  t: number;
  own: number;
  gamma: number;
  gamma2: number;
  /** The stored rows, `width` entries to each. */
  readonly matrix: Float64Array;
  readonly width: number;
  /** The eliminated rows: the right side, then the entries to the right of the unit diagonal. */
  upper: Float64Array;
  /** For factors that are used again: each row's inverse pivot, then its multipliers over the pivot, nearest first. */
  lower: Float64Array;
  readonly correction: Float64Array;
  /** Smaller magnitudes are set to zero, which keeps denormal numbers out of the loops. */
  floor: number;
}

/** What a kernel does with each row: store its residual, store its matrix entries too, or eliminate it at once. */
export type Mode = 'residual' | 'store' | 'eliminate';

/** Forms the interior rows of the cells from `from` up to `to`. False if an elimination would be unstable. */
export type Kernel = (work: Work, from: number, to: number, mode: Mode) => boolean;

/** A kernel as it is emitted. `mergeTerms` writes the constants of `rows` to `stencil`, for the scalars of a stage. */
export interface Stencil {
  readonly name: string;
  readonly stencil: Float64Array;
  readonly readsTime?: boolean;
  mergeTerms(work: Work): void;
  readonly rows: Kernel;
}

/** A substitution through the eliminated rows from `from` up to `to`. */
export type Substitution = (work: Work, from: number, to: number) => void;

/** The kernels, the substitutions and the vector passes as WebAssembly. They round as their TypeScript twins do. */
export interface WasmData {
  /** The module, in base 64. */
  readonly binary: readonly string[];
  /** The bytes at the start of the memory that the module keeps to itself. */
  readonly reserved: number;
  /** The address of each kernel's constants, each of which stands there twice. */
  readonly stencils: Readonly<Partial<Record<string, number>>>;
}

/** Adds up Gauss's rule, or the collocation points, of cells with this many weights and trial functions. */
export interface CellRule {
  readonly rows: number;
  readonly columns: number;
  /** The cells from `from` up to `to`, none of which wraps round. `first` is the first column of each stored row. */
  integrate(cells: Cells, from: number, to: number, work: Work, first: Int32Array, withMatrix: boolean): void;
}

/** Consecutive cells that are alike. Each is one stride further on, in its columns and in its rows. */
export interface Cells {
  readonly h: number;
  /** The points of the first cell. */
  readonly x: readonly number[];
  readonly firstColumn: number;
  readonly firstRow: number;
  /** By derivative: [point*columns + j]. */
  readonly trial: readonly Float64Array[];
  /** By derivative: the multipliers of the one value that stands for the cell. */
  readonly lumped: readonly (readonly number[])[];
  /** By derivative: [point*rows + i], with the weights of the quadrature. */
  readonly test: readonly Float64Array[];
}

export interface Form {
  readonly exact?: { readonly terms: readonly ExactTerm[]; coefficients(point: Float64Array, out: Float64Array): void };
  /** The terms taken at points: those of collocation, or of Gauss's rule. */
  readonly sampled?: Pointwise;
  /** The same terms, unrolled for a whole cell. */
  readonly cell?: CellRule;
  /** For each point source, the terms that it multiplies. */
  readonly sources?: readonly (Pointwise | undefined)[];
  readonly boundary?: BySide<Pointwise | undefined>;
  readonly rows?: BySide<readonly (Pointwise | undefined)[]>;
  readonly kernel?: Kernel;
  /** Whether the kernel can eliminate. */
  readonly sweeps?: boolean;
  /** For so many stages in one system, interleaved. The kernel eliminates stored rows, with `known` as their residual. */
  readonly coupled?: {
    readonly stages: number;
    readonly eliminate: Kernel;
    readonly forward?: Substitution;
    readonly substitute?: Substitution;
  };
  /** Whether a term of an old level reads the step that led to that level. */
  readonly usesChange?: boolean;
  readonly isLinear?: boolean;
  readonly hasConstantMatrix?: boolean;
}

export type FormName =
  'implicit' | 'direct' | 'flux' | 'second' | 'storage' | 'explicit' | 'conditions' | 'data' | 'dataRate';
export type Forms = Readonly<Partial<Record<FormName, Form>>>;

export type Nested = number | Nested[];

/** The numbers that kernels need, for the mesh of this run. */
export interface Tables {
  readonly left: number;
  readonly h: number;
  /** An element array assembled into interior rows: [row of the cell][place in the window]... */
  rows(array: string): Nested[];
  /** The basis over the window at each collocation point of a cell: [point][order][place]. */
  points(): number[][][];
  /** On a moving mesh: that of the point now at x. */
  velocity?(x: number): number;
  /** The kernel to call: the emitted one, or its twin in WebAssembly. */
  kernel(stencil: Stencil): Kernel;
}

export interface StencilRow {
  readonly offset: number;
  readonly entries: readonly string[];
}

/** A radial function. Its derivatives read [x, y, shape], where x and y are the offsets from its centre. */
export interface KernelData {
  readonly use: 'global' | 'rational' | 'local';
  /** A condition number that `grows` is that of ten cells, and is raised on a finer mesh. */
  readonly shape: number | 'cross-validation' | { readonly condition: number; readonly grows?: boolean };
  /** The degree of the polynomial part, if there is one. */
  readonly polynomial?: number;
  /** How often each of the derivatives is taken in x and in y. With any of them, all lower ones are there. */
  readonly orders: readonly (readonly [number, number])[];
  readonly derivatives: Neutral;
  readonly atCentre: Neutral;
}

export interface BasisData {
  readonly kernel?: KernelData;
  readonly degree: number;
  readonly stride: number;
  /** The highest derivative that anything asks for. */
  readonly highest: number;
  readonly family?: 'polynomial' | 'trigonometric' | 'nodal';
  /** On a uniform mesh: closed forms in xi and h, by derivative and function. */
  readonly pieces?: readonly (readonly string[])[];
  /** On a uniform mesh: the values at a knot, by derivative. */
  readonly knots?: readonly ({ readonly interior: StencilRow } & Partial<BySide<readonly StencilRow[]>>)[];
  /** Closed forms of order 1 that vanish where the basis is singular. */
  readonly singular?: readonly string[];
  /** Closed forms of |a| h for the fastest terms exp(a xi). */
  readonly phases?: readonly string[];
}

export type WeightData =
  /** Without `test`, the weights are the basis. */
  | { readonly kind: 'integral'; readonly test?: BasisData }
  | { readonly kind: 'least-squares' | 'knots' }
  | { readonly kind: 'points'; readonly positions: readonly number[] };

export interface EndData {
  /** On a rectangle the bottom is the left end of the axis y, and a condition has its order across its edge. */
  readonly rows: readonly {
    readonly field: number;
    readonly inset: number;
    readonly axis?: 'y';
    readonly order?: number;
  }[];
  /** For each field: how many rows of its equation go, and the conditions that its weights obey. */
  readonly removed: readonly number[];
  readonly obeyed: readonly (readonly (readonly number[])[])[];
  /** If present: where a weight obeys w = 0, it equals these multiples of the weights of the other equations instead. */
  readonly coupling?: readonly (readonly number[])[];
}

export interface MultistepData {
  readonly kind: 'multistep';
  readonly alpha: readonly number[];
  readonly beta: readonly number[];
  readonly gamma?: readonly number[];
}

export interface TableauData {
  readonly kind: 'runge-kutta';
  readonly a: readonly (readonly number[])[];
  readonly b: readonly number[];
  readonly c: readonly number[];
  readonly control?: {
    readonly b: readonly number[];
    readonly order: number;
    readonly tolerance: number;
    /** The largest step. */
    readonly largest?: number;
  };
}

/** The first order acts on the density and the other, if there is one, on the form `second`. Both count from `start`. */
export interface CaputoData {
  readonly kind: 'caputo';
  readonly degree: number;
  readonly orders: readonly number[];
  readonly start: number;
}

export type RuleData = MultistepData | TableauData | CaputoData;

export interface TimeData {
  readonly main: RuleData;
  readonly start?: RuleData;
  readonly short?: RuleData;
  readonly order: number;
  /** Whether the fitted data must first be made to satisfy the constraints. */
  readonly settlesStart: boolean;
  /** Conditions, linearised, that the fitted data need not satisfy. If they miss one, they are made to satisfy them all. */
  readonly settlesIfMissed?: BySide<readonly Pointwise[]>;
  /** Whether a linear combination of levels satisfies the constraints and the conditions as they do. */
  readonly combinesLevels: boolean;
}

export interface IterationData {
  readonly guess: 'previous' | 'extrapolated';
  readonly passes?: number;
  readonly firstPasses?: number;
  readonly tolerance?: number;
  /** Whether the tolerance bounds the change of the coefficients itself, and not its share of the solution. */
  readonly stop?: 'coefficients';
  readonly lumping?: 'knots' | 'midpoint';
}

/** A function's value and its first few x-derivatives. */
export type DataFunction = (x: number, t: number, y?: number) => number[];

/** Functions whose roots are break points, inner ones first. At a `turn` nothing breaks, and another function has an extremum. */
export interface Switches {
  readonly kinds: readonly ('jump' | 'kink' | 'turn')[];
  readonly functions: Pointwise;
}

export interface BreakData {
  /** The switches of the equation in x alone, and those that hold t or a field too. */
  readonly fixed?: Switches;
  readonly moving?: Switches;
  readonly sources: readonly { readonly place: DataFunction; readonly moves: boolean }[];
  /** If the knots are repeated at the fixed break points: the highest derivative that stays continuous there. */
  readonly continuity?: number;
}

export interface FitRowData {
  readonly order: number;
  readonly value?: DataFunction;
}

export type FitData =
  | { readonly kind: 'project' }
  | {
      readonly kind: 'interpolate';
      readonly at: 'knots' | 'midpoints';
      readonly ends: readonly BySide<readonly FitRowData[]>[];
      readonly refit: boolean;
    };

export type MeasureData = { readonly name: string; readonly of: Pointwise; readonly switches?: Switches } & (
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

export interface FieldData {
  /** The declared field that this real unknown belongs to. */
  readonly declared: string;
  readonly part?: 're' | 'im';
  readonly rate: number;
  readonly initial?: DataFunction;
  /** Where the initial data change branch, and the point masses in them, each as [place, mass]. */
  readonly switches?: Switches;
  readonly impulses?: readonly DataFunction[];
  readonly exact?: DataFunction;
  /** On a rectangle: the same with their y-derivatives. */
  readonly inY?: { readonly initial?: DataFunction; readonly exact?: DataFunction };
  /** The initial value in any number type, of [x, t, y]. Present with `run.digits`. */
  readonly neutral?: Neutral;
}

/** Initial data, a coefficient, a source or boundary data. */
export interface Datum {
  /** What messages call it. */
  readonly name: string;
  /** The variables that it depends on, and those along which the scheme only samples it: some of x, t and y. */
  readonly varies: string;
  readonly sampled: string;
  /** Its value, and then those of some of its parts. */
  readonly values: DataFunction;
}

export interface ConditionData {
  readonly text: string;
  readonly residual: Pointwise;
  readonly axis?: 'y';
  /** Whether it holds a time derivative. The residual then only says which fields it holds. */
  readonly evolves?: boolean;
}

export interface Checks {
  /** The linearised equations; the second member of an output is the order in time. */
  readonly symbol: Pointwise;
  readonly countsConditions: boolean;
  /** Whether no row sees the mode (-1)^j, which a periodic mesh of an even number of cells has. */
  readonly missesSawtooth?: boolean;
  /** The declared conditions, linearised. */
  readonly conditions?: BySide<readonly ConditionData[]>;
  /** Present if no stable end rows were found. On a mesh of width h, these let a mode grow like exp(rate t / h^order). */
  readonly endGrowth?: { readonly rate: number; readonly order: number };
  /** The terms of each equation on the exact solution. */
  readonly exactTerms?: readonly DataFunction[];
  /** Present if a field has no exact solution. */
  readonly data?: readonly Datum[];
}

/** An expression in t that changes sign where something happens in a formula. */
export interface MarkData {
  /** A formula takes another branch; a smooth pulse or front has its centre or its flank; or a divisor vanishes. */
  readonly kind: 'switch' | 'pulse' | 'divisor';
  /** Whether it stands in a boundary condition or a constraint, which must hold again just after a switch. */
  readonly isHeld?: boolean;
  /** Whether it stands under a time derivative, whose operand must then keep its value across the switch. */
  readonly isConserved?: boolean;
  /** Whether its times differ from place to place. */
  readonly variesInSpace?: boolean;
  /** Of [x, t, y]. */
  readonly value: Neutral;
}

/** What the steps must look out for, and what the message of a failure may suggest. */
export interface Hazards {
  /** A mark comes after those that stand inside it. */
  readonly marks?: readonly MarkData[];
  /** The sources, coefficients and boundary data that depend on t. */
  readonly forcing?: DataFunction;
  /** Each has two outputs: a divisor that holds a field, and the terms that it stands in. */
  readonly divisors?: readonly { readonly text: string; readonly values: Pointwise }[];
  /** The settings that this scheme could take and does not have. */
  readonly untried: readonly ('newton' | 'restrict' | 'averaged')[];
}

export interface MotionData {
  readonly kind: 'mmpde5' | 'monge-ampere';
  readonly monitor: Pointwise;
  readonly tau: number;
  readonly rho?: number;
  readonly smoothing: number;
  readonly start: 'adapted' | 'uniform';
  readonly velocity: 'rule' | 'backward';
  readonly slope: 'interpolant' | 'chord';
  readonly ends: 'one-sided' | 'mirror';
}

export interface Model {
  readonly fields: readonly FieldData[];
  readonly domain: readonly [number, number];
  /** The range of y, if the domain is a rectangle. */
  readonly yDomain?: readonly [number, number];
  /** What messages call the two ends, if not left and right. */
  readonly endNames?: BySide<string>;
  readonly mesh: MeshOptions & { readonly map?: (s: number) => number; readonly motion?: MotionData };
  readonly run: RunOptions;
  /** The range of x that tabulated initial data cover. */
  readonly tabulated?: readonly [number, number];
  /** The values of the names in closed forms. */
  readonly constants: Readonly<Record<string, number>>;
  readonly basis: BasisData;
  readonly weight: WeightData;
  readonly integrals: Readonly<Record<string, ElementArray>>;
  /** The most basis functions in one product that is integrated by Gauss's rule. */
  readonly productDegree: number;
  /** Weight r gives row r + shift. The rows of cell m touch `width` coefficients from m*stride + offset. */
  readonly band: { readonly shift: number; readonly offset: number; readonly width: number };
  /** Absent if the problem is periodic. */
  readonly ends?: BySide<EndData>;
  forms(tables: Tables): Forms;
  /** Back substitution through the eliminated rows from `to` - 1 down to `from`. */
  readonly substitute?: Substitution;
  /** Forward substitution of `residual` through `lower`, to the right sides in `upper`. */
  readonly forward?: Substitution;
  readonly wasm?: WasmData;
  /** Absent if the problem is steady. */
  readonly time?: TimeData;
  readonly iteration: IterationData;
  readonly breaks?: BreakData;
  readonly fit: FitData;
  readonly invariants: readonly MeasureData[];
  readonly measures: readonly MeasureData[];
  readonly checks: Checks;
  readonly hazards?: Hazards;
  readonly warnings: readonly Warning[];
}

export interface Scheme {
  readonly format: 1;
  readonly parameters: readonly string[];
  /** The parameters that shaped the solver, with the values that they must keep. */
  readonly fixed: readonly (readonly [name: string, value: number])[];
  /** The model, and the value of each parameter. */
  define(given: ReadonlyMap<string, number>): [Model, number[]];
}
