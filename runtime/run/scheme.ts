import type { SpaceBackend } from '../backends/backend.js';
import type { BandedModel } from '../contract/banded.js';
import type { DenseModel } from '../contract/dense.js';
import type { Model } from '../contract/model.js';
import type { CompactModel, MultiquadricModel, QuadratureModel, SpectralModel } from '../contract/nodal.js';
import type { TensorModel } from '../contract/tensor.js';
import type { Steppers } from '../time/steppers.js';

/** What an emitted solver hands to the runtime: its model, and the parts of the runtime that this model needs. */
export interface Scheme<Kind extends Model = Model> {
  readonly format: 2;
  readonly backend: SpaceBackend<Kind>;
  readonly steppers: Steppers;
  readonly parameters: readonly string[];
  /** The parameters that shaped the solver, with the values that they must keep. */
  readonly fixed: readonly { readonly name: string; readonly value: number }[];
  /** The model for the given parameters, and the value that each parameter then has. */
  define(given: ReadonlyMap<string, number>): { readonly model: Kind; readonly values: readonly number[] };
}

export type BandedScheme = Scheme<BandedModel>;
export type TensorScheme = Scheme<TensorModel>;
export type DenseScheme = Scheme<DenseModel>;
export type SpectralScheme = Scheme<SpectralModel>;
export type CompactScheme = Scheme<CompactModel>;
export type QuadratureScheme = Scheme<QuadratureModel>;
export type MultiquadricScheme = Scheme<MultiquadricModel>;

/** The same scheme with a changed model. */
export function withModel(scheme: Scheme, change: (model: Model) => Model): Scheme {
  const define: Scheme['define'] = (given) => {
    const { model, values } = scheme.define(given);
    return { model: change(model), values };
  };
  return { ...scheme, define };
}
