/** A nodal space: the unknowns are the values at the nodes, and each axis has an operator that differentiates them. */
import type { BasisData, KnotRows } from './banded.js';
import type { DenseForm, FaceRow } from './dense.js';
import type { Forms, Model } from './model.js';

/** A Fourier series along a periodic axis, and a Chebyshev series along any other. */
export interface SpectralData {
  /** The products of this many fields are free of aliasing. With 1, all terms are taken at the nodes. */
  readonly factors: number;
}

/** For each derivative from the first: the row `derivatives` of its nodal values equals the row `values` of the field's. */
export interface CompactData {
  readonly relations: readonly { readonly derivatives: KnotRows; readonly values: KnotRows }[];
}

/** The weights of the first derivative are those of the interpolant in the basis `source`. */
export interface QuadratureData {
  readonly source: BasisData;
  /** For a spline: whether its outer functions are folded in. Otherwise the knots next to the ends are not knots. */
  readonly isModified?: boolean;
  /** For a kernel: whether one expansion spans all nodes. */
  readonly isGlobal?: boolean;
  readonly higher: 'direct' | 'repeated' | 'recurrence';
}

/** The quasi-interpolant with the kernel sqrt(r^2 + 1/shape^2). By default 1/shape is the mean width of a cell. */
export interface MultiquadricData {
  readonly shape?: number;
}

export interface NodalForm extends DenseForm {
  /** Whether the terms at a node are nonlinear, so that a spectral basis takes them on its finer grid. */
  readonly hasProducts?: boolean;
}

export interface NodalModel<Data = unknown> extends Model {
  readonly space: 'nodal';
  /** What the operator of each axis is built from. */
  readonly differentiation: Data;
  /** The order in h on smooth problems. A spectral basis has none. */
  readonly accuracy?: number;
  /** The highest derivative that anything asks for. */
  readonly highestOrder: number;
  readonly faceRows: readonly FaceRow[];
  readonly forms: Forms<NodalForm>;
}

export type SpectralModel = NodalModel<SpectralData>;
export type CompactModel = NodalModel<CompactData>;
export type QuadratureModel = NodalModel<QuadratureData>;
export type MultiquadricModel = NodalModel<MultiquadricData>;
