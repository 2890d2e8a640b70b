/** `schemesmith/runtime`: what emitted solvers import. */

export { bandedBackend, bandedBackendOf } from './backends/banded/backend.js';
export { cutCells } from './backends/banded/cut-cells.js';
export { LeastSquaresSampler } from './backends/banded/least-squares.js';
export { CoupledStages } from './backends/banded/stages.js';
export { borderedSolves } from './backends/bordered/border.js';
export { denseBackend } from './backends/dense/backend.js';
export { arbitraryPrecision } from './backends/dense/precision.js';
export { rationalInterpolation } from './backends/dense/rational.js';
export { movingBackend } from './backends/moving/backend.js';
export { compactAxis } from './backends/nodal/axes/compact.js';
export { multiquadricAxis } from './backends/nodal/axes/multiquadric.js';
export { splineQuadratureAxis } from './backends/nodal/axes/quadrature.js';
export { radialQuadratureAxis } from './backends/nodal/axes/radial-quadrature.js';
export { spectralAxis } from './backends/nodal/axes/spectral.js';
export { nodalBackend } from './backends/nodal/backend.js';
export { localRadialSpace } from './backends/radial/local-space.js';
export { tensorBackend } from './backends/tensor/backend.js';
export type { BandedForm, BandedModel, BasisData } from './contract/banded.js';
export type { DenseForm, DenseModel } from './contract/dense.js';
export { SolverError } from './contract/errors.js';
export type { StageScalars } from './contract/functions.js';
export type { CellLoop, RowLoop, RowTables, RowWork, Substitution } from './contract/loops.js';
export type { CompactModel, MultiquadricModel, NodalForm, QuadratureModel, SpectralModel } from './contract/nodal.js';
export type { PastLink } from './contract/past.js';
export type { Result, SolveOptions } from './contract/result.js';
export type { TableData } from './contract/tables.js';
export type { TensorForm, TensorModel } from './contract/tensor.js';
export { wasmEngine } from './engines/wasm.js';
export type { CellRule, Form, Kernel, Model, Pointwise, Scheme, Tables, Work } from './format-1/adapter.js';
export { solveScheme } from './format-1/adapter.js';
export { besselI, erf, erfc, gammaFunction, sumOver } from './numbers/special.js';
export { pastLink } from './past/link.js';
export { Past } from './past/past.js';
export type {
  BandedScheme,
  CompactScheme,
  DenseScheme,
  MultiquadricScheme,
  QuadratureScheme,
  SpectralScheme,
  TensorScheme,
} from './run/scheme.js';
export { runScheme } from './solve/solve.js';
export { tabulated } from './space/lagrange.js';
export { withRepeatedKnots } from './space/repeated-knots.js';
export { cornerPlaces, cornerSign, interpolated } from './space/tables.js';
// Solvers from earlier releases import the loop by its second name.
export { AdaptiveLoop, AdaptiveLoop as AdaptiveMarch } from './time/adaptive.js';
export { CaputoStepper, orderShare } from './time/caputo.js';
export { Projection } from './time/conserve/projection.js';
export { ExponentialStepper } from './time/exponential/stepper.js';
export { MultistepStepper } from './time/multistep.js';
export { NumerovStepper } from './time/numerov.js';
export { RichardsonLoop } from './time/richardson.js';
export { RungeKuttaStepper } from './time/runge-kutta.js';
