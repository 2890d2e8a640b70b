import { type FourierAnalysis, fourierAnalysis, readState } from '../../generator/analyse/analysis.js';
import { requireRegularBasis } from '../../generator/derive/tables.js';
import type { Warning } from '../../runtime/result.js';
import type { SchemeOptions, SchemeSource } from '../declaration.js';
import { SchemesmithError } from '../errors.js';
import { loadWith } from '../load/load.js';
import { discretisationOf, explained } from '../pipeline.js';
import { type OutOptions, saverFor, type Written } from '../results/options.js';
import { type Spectrum, spectrumOf } from '../studies/spectrum.js';

export interface AnalyseOptions extends SchemeOptions, OutOptions {
  /** The constant value of each field that nonlinear terms are linearised about; 0 by default. */
  readonly state?: Readonly<Record<string, number | string>>;
  /** The cells of the mesh whose spectrum is taken; by default at most 45. */
  readonly cells?: number;
}

export interface Analysed extends FourierAnalysis, Written {
  readonly spectralRadius: number | null;
  readonly spectrum: Spectrum | null;
  readonly warnings: Warning[];
}

/** Eigenvalues of a matrix that is not normal are found to about this. */
const EIGENVALUE_SLACK = 1e-6;

export async function analyse(scheme: SchemeSource, options: AnalyseOptions = {}): Promise<Analysed> {
  const { cells } = options;
  if (cells !== undefined && !(Number.isInteger(cells) && cells >= 2))
    throw new SchemesmithError('usage', 'cells must be a whole number, at least 2.');
  const declared = loadWith(scheme, options);
  const save = await saverFor('analysis', declared, options);
  const own = discretisationOf(declared);
  // The step of a moving mesh is no linear map.
  const isMoving = own.mesh.kind === 'moving';
  const basis = { kind: 'finite-difference', points: own.basis.degree + 1 };
  const loaded = isMoving ? declared.with(Object.entries({ 'mesh.moving': null, basis })) : declared;
  const discretisation = isMoving ? discretisationOf(loaded) : own;
  const state = explained(loaded, () => readState(discretisation, options.state ?? {}));
  const { notes, ...fourier } = explained(loaded, () => {
    requireRegularBasis(discretisation);
    return fourierAnalysis(discretisation, state);
  });
  const spectrum = await spectrumOf(loaded, discretisation, state, cells);
  const spectralRadius = spectrum?.eigenvalues.length
    ? Math.max(...spectrum.eigenvalues.map(({ re, im }) => Math.hypot(re, im)))
    : null;
  const warnings = [...discretisation.warnings];
  if (
    spectralRadius &&
    fourier.vonNeumann?.stable &&
    spectralRadius > Math.max(1, fourier.vonNeumann.maxModulus) + EIGENVALUE_SLACK
  ) {
    const message = `With its boundary rows the step has the spectral radius ${spectralRadius.toPrecision(5)}, more than any Fourier mode: the closure or the boundary conditions are unstable.`;
    warnings.push({ code: 'closure', message });
  }
  if (isMoving) notes.push('The moving mesh is taken as uniform and at rest.');
  const unsolved =
    spectrum || discretisation.basis.radial?.use === 'rational'
      ? []
      : ['The spectrum needs run.dt and a mesh that is small enough.'];
  return save({ ...fourier, spectralRadius, spectrum: spectrum ?? null, notes: [...notes, ...unsolved], warnings });
}
