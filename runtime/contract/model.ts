/**
 * Format 2 of what an emitted solver hands to the runtime. This file has what every kind of space shares, and each kind
 * extends it in a file of its own. Emitted solvers outlive releases, so a member is only ever added, as an optional one.
 *
 * Coefficient j of field f is entry j*fields + f of a vector, and likewise for the rows of an equation.
 */

import type { BorderData } from './border.js';
import type { Checks, Hazards } from './checks.js';
import type { Axis, Side } from './domain.js';
import type { DataFunction, GenericDataFunction, PointFunction, Position } from './functions.js';
import type { PastData } from './past.js';
import type { Integration, RunOptions, Warning } from './result.js';
import type { TableUseData } from './tables.js';
import type { IterationData, StopData, TimeData } from './time.js';

/** What the time rules know of a form. Its terms are given by each kind of space. */
export interface Form {
  /** Whether a term of an old level reads the step that led to that level. */
  readonly usesChange?: boolean;
  readonly isLinear?: boolean;
  readonly hasConstantMatrix?: boolean;
}

/** `implicit` is a whole stage, and `direct` is one with no flux. The others are parts of the equation at a known level. */
export type FormName =
  | 'implicit'
  | 'direct'
  | 'flux'
  | 'second'
  | 'storage'
  | 'explicit'
  | 'conditions'
  | 'data'
  | 'dataRate'
  | `operand${number}`;

export type Forms<Kind extends Form = Form> = Readonly<Partial<Record<FormName, Kind>>>;

/** Functions whose roots are break points, inner ones first. At a `turn` nothing breaks, and another function has an extremum. */
export interface Switches {
  readonly kinds: readonly ('jump' | 'kink' | 'turn')[];
  readonly functions: PointFunction;
  /** The corners of each table among them, which may lie closer together than any samples. */
  readonly corners?: readonly (readonly number[])[];
}

/** The break points of an equation on an interval. */
export interface BreakData {
  /** The switches in x alone. */
  readonly fixed?: Switches;
  /** Those that hold t or a field too. */
  readonly moving?: Switches;
  readonly sources: readonly { readonly position: (t: number) => Position; readonly moves: boolean }[];
  /** If the knots are repeated at the fixed break points: the highest derivative that stays continuous there. */
  readonly continuity?: number;
}

/** A field that is given by a formula. */
export interface FieldFormula {
  /** For each axis: the value, and then its first few derivatives along that axis. */
  readonly along: readonly DataFunction[];
}

export interface InitialData extends FieldFormula {
  /** The value in any number type. Present with `run.digits`. */
  readonly generic?: GenericDataFunction;
  /** Where the formula changes branch. */
  readonly switches?: Switches;
  /** The point masses that are added to it. */
  readonly impulses?: readonly { readonly position: (t: number) => Position; readonly mass: (t: number) => number }[];
}

/** One real unknown of the system, which is of first order in time. */
export interface FieldData {
  /** The declared field that it belongs to. */
  readonly declared: string;
  readonly part?: 're' | 'im';
  /** Which derivative in time of the declared field it is: 0 for u, and 1 for u_t. */
  readonly timeOrder: number;
  /** Absent for a field of space; see border.ts. Results do not show an auxiliary field. */
  readonly kind?: 'scalar' | 'auxiliary';
  /** Whether it is the same at every x. */
  readonly isUniform?: boolean;
  readonly initial?: InitialData;
  readonly exact?: FieldFormula;
}

export type MeasureData = { readonly name: string; readonly of: PointFunction; readonly switches?: Switches } & (
  | { readonly kind: 'value'; readonly at: Position }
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

export interface Model {
  /** The kind of space, which says what further members there are. */
  readonly space: string;
  readonly axes: readonly Axis[];
  readonly fields: readonly FieldData[];
  readonly run: RunOptions;
  /** The values of the parameters, by their names in closed forms. */
  readonly constants: Readonly<Record<string, number>>;
  /** Absent if the problem is steady. */
  readonly time?: TimeData;
  readonly stop?: StopData;
  readonly past?: PastData;
  readonly tables?: readonly TableUseData[];
  readonly iteration: IterationData;
  readonly breaks?: BreakData;
  /** Present if there are scalars, point values or integrals over space. */
  readonly border?: BorderData;
  readonly invariants: readonly MeasureData[];
  readonly measures: readonly MeasureData[];
  readonly checks: Checks;
  readonly hazards?: Hazards;
  /** In a run that serves to estimate the error of another: its cells over those of the other. */
  readonly refinement?: number;
  readonly warnings: readonly Warning[];
}
