/** What a run needs in order to test its problem and to explain a failure. */

import type { AxisName, Face } from './domain.js';
import {
  type DataFunction,
  type Derivative,
  type GenericDataFunction,
  type PointFunction,
  type Pointwise,
  totalOrder,
} from './functions.js';

/** The term of an equation that holds this derivative of a field, with so many derivatives in time. */
export interface SymbolTerm extends Derivative {
  readonly equation: number;
  readonly timeOrder: number;
}

/** The linearised equations in their strong form. `evaluate` writes the coefficient of each term. */
export interface SymbolData extends PointFunction {
  readonly terms: readonly SymbolTerm[];
}

/** The highest derivative in space that the equations hold. */
export function equationOrder({ terms }: SymbolData): number {
  return Math.max(0, ...terms.map(({ orders }) => totalOrder(orders)));
}

/** A declared boundary condition. */
export interface ConditionData {
  readonly text: string;
  readonly face: Face;
  /** Its first output is the residual, and the others are the coefficients of its linearisation. */
  readonly residual: Pointwise;
  /** Whether it holds a time derivative, or reads the past. The residual then only says which fields it holds. */
  readonly evolves?: boolean;
}

export type Variable = AxisName | 't';

/** Initial data, a coefficient, a source or boundary data. */
export interface Datum {
  /** What messages call it. */
  readonly name: string;
  /** The variables that it depends on. */
  readonly varies: readonly Variable[];
  /** Those of them along which the scheme only samples it, and could miss a narrow feature. */
  readonly sampled: readonly Variable[];
  /** Its value, and then those of some of its parts. */
  readonly values: DataFunction;
}

export interface Checks {
  readonly symbol: SymbolData;
  /** A periodic axis has none. */
  readonly conditions: readonly ConditionData[];
  /** Whether a run refuses too few conditions. */
  readonly countsConditions: boolean;
  /** Whether no row sees the mode (-1)^j, which a periodic mesh of an even number of cells has. */
  readonly missesSawtooth?: boolean;
  /** Present if no stable end rows were found. On a mesh of width h, these let a mode grow like exp(rate t / h^order). */
  readonly endGrowth?: { readonly rate: number; readonly order: number };
  /** The same for each of several axes. */
  readonly endGrowths?: readonly Checks['endGrowth'][];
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
  readonly value: GenericDataFunction;
  /** The times, if they are known without a search, as the corners of a table are. */
  readonly times?: readonly number[];
}

/** What the steps must look out for, and what the message of a failure may suggest. */
export interface Hazards {
  /** A mark comes after those that stand inside it. */
  readonly marks?: readonly MarkData[];
  /** The sources, coefficients and boundary data that depend on t. */
  readonly forcing?: DataFunction;
  /** Each writes two numbers: a divisor that holds a field, and the terms that it stands in. */
  readonly divisors?: readonly { readonly text: string; readonly values: PointFunction }[];
  /** The settings that this scheme could take and does not have. */
  readonly untried: readonly ('newton' | 'restrict' | 'averaged')[];
}
