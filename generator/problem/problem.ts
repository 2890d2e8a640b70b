import type { Values } from '../algebra/evaluate.js';
import type { Expr, Orders } from '../algebra/expression.js';
import type { Domain, Face, Side } from './axes.js';
import type { Balance } from './parts.js';
import type { Past } from './past.js';
import type { TableUse } from './tables.js';

/** A real unknown: a declared field, one part of a complex one, or a time derivative of either. */
export interface Field {
  readonly name: string;
  readonly declared: string;
  readonly part?: 're' | 'im';
  /** How many times the declared field is differentiated in time. */
  readonly rate: number;
  /** Absent for a field of space. Those come first, then the scalars, and then the fields that stand for point values and integrals. */
  readonly kind?: 'scalar' | 'auxiliary';
  /** Whether it is the same at every x. */
  readonly isUniform?: boolean;
  /** What an auxiliary field equals. Its entry in `equations` only holds its place. */
  readonly definition?: Expr;
}

/** The equations of a problem that holds a point source or the derivative of a jump, in conservation form. */
export interface SingularTerms {
  /** The equations as they were declared, with these terms in them. */
  readonly declared: readonly Expr[];
  /** Where the point sources lie. A place may depend on t. */
  readonly places: readonly Expr[];
  /** Each equation is the sum of its terms: each is multiplied by its `source`, if it has one, then differentiated `order` times. */
  readonly terms: readonly {
    readonly order: number;
    /** The same along each axis. `order` is the first of these. */
    readonly orders: Orders;
    readonly source?: number;
    readonly equations: readonly Balance[];
  }[];
}

/** mass * delta(x - place) */
export interface Impulse {
  readonly place: Expr;
  readonly mass: Expr;
}

/** residual = 0 on one face. It may hold first time derivatives of the fields. */
export interface Condition {
  readonly residual: Expr;
  /** The field whose rows it joins, and the derivative of that field that it stands for: the highest in it, if it holds one. */
  readonly field: number;
  readonly order: number;
  /** Whether it is the time derivative of a declared condition, added with the field u_t. */
  readonly isImplied: boolean;
  readonly text: string;
  /** `order` counts the derivatives across it. */
  readonly face: Face;
}

export type Integration = 'gauss' | 'trapezoid' | 'sum';

export type Measure = { readonly name: string; readonly of: Expr } & (
  | { readonly kind: 'value'; readonly at: readonly Expr[] }
  | { readonly kind: 'integral'; readonly integration?: Integration; readonly skip?: Side }
  | { readonly kind: 'maximum'; readonly report: 'height' | 'position' }
  | {
      readonly kind: 'crest';
      readonly report: 'height' | 'position';
      readonly number: number;
      readonly from: Side;
      readonly above?: Expr;
    }
);

/** The run ends where this condition first holds. */
export interface Stop {
  readonly text: string;
  /** The measures that it compares, each with the symbol that stands for it. */
  readonly inputs: readonly { readonly name: string; readonly symbol: Expr }[];
  readonly condition: Expr;
  /** It passes through zero where the condition starts to hold. */
  readonly margin: Expr;
}

/** A real system of first order in time, with one equation for each field, in the order of the fields. */
export interface Problem extends Domain {
  /** The equations as they were declared, each as an expression that vanishes. These hold between the break points. */
  readonly declared: readonly Expr[];
  readonly parameters: Values;
  readonly definitions: ReadonlyMap<string, Expr>;
  readonly fields: readonly Field[];
  readonly equations: readonly Balance[];
  /** Absent if `equations` hold everywhere. */
  readonly singular?: SingularTerms;
  readonly isSteady: boolean;
  /** Whether the run ends before it starts. */
  readonly isBackward?: boolean;
  readonly stop?: Stop;
  /** Present if a formula holds a delay or an integral over past time. */
  readonly past?: Past;
  /** The Caputo orders, from the highest; each is at most 1. Absent if no derivative is fractional. */
  readonly orders?: readonly Expr[];
  /** Those at the lower ends of the axes come first. Absent if every axis is periodic. */
  readonly conditions?: readonly Condition[];
  /** For each field, in x and t. A field that a constraint determines may have none. */
  readonly initial: readonly (Expr | undefined)[];
  /** For each field, the point masses that its initial data hold besides. */
  readonly impulses: readonly (readonly Impulse[])[];
  readonly exact: readonly (Expr | undefined)[];
  readonly isManufactured: boolean;
  /** The columns that `table(column, order, x)` refers to; the first is x. */
  readonly table?: readonly (readonly number[])[];
  /** Where its formulas read the tables among the definitions. */
  readonly tables?: readonly TableUse[];
  readonly invariants: readonly Measure[];
  readonly measures: readonly Measure[];
}

/** The conditions at one end of an interval. With more axes, those at that end of each. */
export function conditionsAt({ conditions = [] }: Pick<Problem, 'conditions'>, side: Side): Condition[] {
  return conditions.filter(({ face }) => face.side === side);
}
