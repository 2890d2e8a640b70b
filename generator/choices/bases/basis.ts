import { closedForm } from '../../algebra/closed-form.js';
import { type Expr, H, MINUS_ONE, ownSymbol, ZERO } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import { Piece } from '../../algebra/piece.js';
import { type Choice, kindsOf } from '../../declare/choice.js';
import { type Path, refuseCombination } from '../../declare/errors.js';
import type { Scope } from '../../declare/scope.js';
import type { Axis } from '../../problem/axes.js';
import type { Mesh } from '../../problem/settings.js';
import type { RadialKernel } from './radial-kernel.js';

/** The ratio of neighbouring cells on a geometric mesh. */
export const RATIO = ownSymbol('ratio');
export const HIGHEST_DEGREE = 7;
/** Beyond this order, round-off swamps any derivative of nodal values. */
const HIGHEST_NODAL_DERIVATIVE = 12;

/** Multipliers of consecutive coefficients; at knot m the first of them is number m*stride + offset. */
export interface StencilRow {
  readonly offset: number;
  readonly entries: readonly Expr[];
}

/** A derivative at the knots. The rows near each end are listed from the end inwards. */
export interface KnotStencil {
  readonly interior: StencilRow;
  readonly left: readonly StencilRow[];
  readonly right: readonly StencilRow[];
}

export interface Radial {
  readonly use: 'global' | 'rational' | 'local';
  readonly kernel: RadialKernel;
  /** The finite differences that local stencils become as the kernel flattens. */
  readonly flatLimit?: Basis;
}

/** The row `derivatives`, applied to the nodal values of a derivative, equals the row `values` applied to those of the field. */
export interface Relation {
  readonly derivatives: KnotStencil;
  readonly values: KnotStencil;
}

/** Where the weights of the derivatives beyond the first come from. */
export type Higher = 'recurrence' | 'repeated' | 'direct';

/** How a basis without stencils of its own takes the derivatives of nodal values, along each axis. */
export type Differentiation =
  | { readonly kind: 'spectral'; readonly dealias: boolean }
  | {
      readonly kind: 'compact';
      /** The spline that the relations come from, if any. */
      readonly source?: Basis;
      readonly declaredOrders: readonly number[];
      relation(order: number): Relation;
    }
  | {
      readonly kind: 'quadrature';
      readonly source: Basis;
      readonly higher: Higher;
      readonly isModified: boolean;
      /** The relation that the weights satisfy far from the ends of a uniform mesh, if they have a short one. */
      relation(order: number): Relation | undefined;
    }
  | { readonly kind: 'multiquadric'; readonly shape?: Expr };

export interface Basis {
  readonly description: string;
  readonly degree: number;
  /** The highest derivative that is continuous at the knots. */
  readonly continuity: number;
  /** The new functions in each cell. */
  readonly stride: number;
  /** The functions that live on a cell, from the left. Nodal values have none. */
  readonly pieces: readonly Piece[];
  /** The pieces as their definition writes them, untouched by the exact algebra; absent if it gives no formula. */
  readonly definition?: readonly Expr[];
  /** For finite differences: the polynomials that are 1 at one node of a stencil and 0 at the others. Its nodes are 0, 1, 2, ... */
  readonly interpolants?: readonly Piece[];
  /** Whether piece i is the mirror image of piece n - 1 - i. */
  readonly isSymmetric: boolean;
  /** How the runtime builds the basis on an uneven mesh, if it can. */
  readonly family?: 'polynomial' | 'trigonometric' | 'hyperbolic' | 'nodal';
  /** For the hyperbolic family: the p of sinh(p x) in its recurrence. */
  readonly tension?: Expr;
  /** The highest degree of the polynomials that the basis holds as h shrinks, if that is below its own degree. */
  readonly exactDegree?: number;
  /** If the wider knot stencils were derived: for each order, the weights of the spline's own derivative `from` at the knots. */
  readonly correction?: (order: number) => { readonly from: number; readonly weights: KnotStencil } | undefined;
  /** The order of the knot derivatives, where the degree does not give it. */
  readonly accuracy?: number;
  /** The orders whose knot values are not those of the pieces: wider stencils, and literal numbers in place of derived ones. */
  readonly declaredOrders: readonly number[];
  readonly overriddenOrders: readonly number[];
  readonly radial?: Radial;
  readonly differentiation?: Differentiation;
  /** The spline whose quasi-interpolant gives the stencils. */
  readonly quasiInterpolant?: Basis;
  /** Whether knots are repeated where the equation jumps, if the declaration says so. */
  readonly followsBreaks?: boolean;
  knot(order: number): KnotStencil | undefined;
}

/** The spline or radial basis that a basis of nodal values takes its weights from. */
export function sourceOf({ differentiation, quasiInterpolant }: Basis): Basis | undefined {
  return differentiation && 'source' in differentiation ? differentiation.source : quasiInterpolant;
}

/** Whether every function of the basis reaches every node. */
export function isDense({ radial, differentiation }: Basis): boolean {
  return differentiation !== undefined || (radial !== undefined && radial.use !== 'local');
}

export interface BasisContext {
  readonly scope: Scope;
  readonly mesh: Mesh;
  /** The highest derivative in space in the equations. */
  readonly order: number;
  /** Whether every axis is. */
  readonly isPeriodic: boolean;
  readonly axes: readonly Axis[];
  /** Of the domain, in x. */
  readonly length: Expr;
  read(declared: Choice, path: Path): Basis;
}

export const basisKind = kindsOf<BasisContext, Basis>();

export function requireUniformMesh({ mesh }: Pick<BasisContext, 'mesh'>, subject: string, path: Path): void {
  if (mesh.kind === 'uniform') return;
  const remedy = 'Use b-spline, trigonometric-b-spline or finite-difference, or a uniform mesh.';
  refuseCombination(path, `${subject} is defined on a uniform mesh only.`, remedy);
}

type Spline = Omit<Basis, 'knot' | 'declaredOrders' | 'overriddenOrders'>;

export function interiorStencil(entries: readonly Expr[]): KnotStencil {
  return { interior: { offset: 0, entries }, left: [], right: [] };
}

/** What all bases share whose unknowns are the values at the nodes. */
export const NODAL = {
  stride: 1,
  pieces: [],
  isSymmetric: false,
  family: 'nodal',
  declaredOrders: [],
  overriddenOrders: [],
} as const;

export function differentiated(description: string, differentiation: Differentiation): Basis {
  const highest = HIGHEST_NODAL_DERIVATIVE;
  return { ...NODAL, description, degree: highest, continuity: highest, differentiation, knot: () => undefined };
}

export function withDerivedKnots(spline: Spline): Basis {
  const atKnot = spline.pieces.slice(0, spline.pieces.length - spline.stride);
  const known = new Map<number, KnotStencil>();
  const derived = (order: number): KnotStencil =>
    interiorStencil(atKnot.map((piece) => closedForm(piece.derivative(order).at(ZERO))));
  const knot: Basis['knot'] = (order) =>
    order > spline.continuity ? undefined : cached(known, order, () => derived(order));
  return { ...spline, declaredOrders: [], overriddenOrders: [], knot };
}

/** The convolution with the indicator of a cell raises the degree by one. */
export function convolved(pieces: readonly Piece[]): Piece[] {
  const integrals = pieces.map((piece) => piece.antiderivative());
  const remainders = integrals.map((integral) => Piece.constant(integral.at(H)).plus(integral.scaled(MINUS_ONE)));
  return [...remainders, Piece.zero].map((remainder, i) => remainder.plus(integrals[i - 1] ?? Piece.zero));
}

/** Whether the basis is a function between the knots too, and not only a table of values at them. */
export function isPlainSpline({ pieces, declaredOrders, overriddenOrders }: Basis): boolean {
  return pieces.length > 0 && declaredOrders.length + overriddenOrders.length === 0;
}

/** The narrowest centred stencil that carries a derivative of this order. */
export function defaultPoints(order: number): number {
  return Math.max(3, order + 1 + (order % 2));
}

/** The lowest odd degree, at least 3, above the order of the equation. */
export function defaultDegree(order: number): number {
  return Math.min(HIGHEST_DEGREE, defaultPoints(order));
}

/** The highest derivative that the basis has at every knot. */
export function highestKnotOrder(basis: Basis): number {
  let order = basis.continuity;
  while (basis.declaredOrders.includes(order + 1)) order++;
  return order;
}
