import { type FourierAnalysis, fourierAnalysis, readState } from '../../../generator/explain/analyse/analysis.js';
import { requireRegularBasis } from '../../../generator/explain/derive/tables.js';
import type { Warning } from '../../../runtime/contract/result.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { explained } from '../../load/explain.js';
import { bounded, discretisationOf } from '../../pipeline/generate.js';
import type { OutOptions, Written } from '../../results/options.js';
import { requireCount } from '../../results/options.js';
import { csvFiles, type StudyFiles, saverFor } from '../../results/study-files.js';
import { SchemesmithError } from '../../system/errors.js';
import { loadChosen } from '../../tolerance/control.js';
import { analysisPlots } from './plots.js';
import { EIGENVALUE_SLACK, type Spectrum, spectrumOf } from './spectrum.js';

export interface AnalyseOptions extends SchemeOptions, OutOptions {
  /** The constant value of each field that nonlinear terms are linearised about; 0 by default. */
  readonly state?: Readonly<Record<string, number | string>>;
  /** The cells of the mesh whose spectrum is taken; by default at most 45. */
  readonly cells?: number;
}

export interface Analysed extends Omit<FourierAnalysis, 'isConverged'>, Written {
  readonly spectralRadius: number | null;
  readonly spectrum: Spectrum | null;
  readonly warnings: Warning[];
}

const FILES: StudyFiles<Analysed> = {
  study: 'analysis',
  names: /^((modes|spectrum|operator)\.csv|(amplification|dispersion|spectrum|operator)\.(svg|png))$/,
  of: async (outcome) => ({
    data: [
      ...csvFiles('modes.csv', outcome.vonNeumann?.curve),
      ...csvFiles('spectrum.csv', outcome.spectrum?.eigenvalues),
      ...csvFiles('operator.csv', outcome.spectrum?.operator?.eigenvalues),
    ],
    plots: analysisPlots(outcome),
  }),
};

export async function analyse(scheme: SchemeSource, options: AnalyseOptions = {}): Promise<Analysed> {
  const { cells } = options;
  requireCount('cells', cells, 2);
  const declared = await loadChosen(scheme, options);
  const save = await saverFor(FILES, declared, options);
  const own = discretisationOf(declared);
  // The step of a moving mesh is no linear map.
  const isMoving = own.mesh.kind === 'moving';
  const basis = { kind: 'finite-difference', points: own.basis.degree + 1 };
  const loaded = isMoving ? declared.with(Object.entries({ 'mesh.moving': null, basis })) : declared;
  const discretisation = isMoving ? discretisationOf(loaded) : own;
  const state = explained(loaded, () => readState(discretisation, options.state ?? {}));
  const { notes, isConverged, ...fourier } = bounded(loaded, () => {
    requireRegularBasis(discretisation);
    return fourierAnalysis(discretisation, state);
  });
  let missing = 'The spectrum needs run.dt and a mesh that is small enough.';
  const spectrum = await spectrumOf(loaded, discretisation, state, cells).catch((error: unknown) => {
    if (!(error instanceof SchemesmithError) || error.code !== 'limit' || !fourier.vonNeumann) throw error;
    missing = 'The spectrum is left out, because its solver would pass a limit on size or effort.';
    return undefined;
  });
  const spectralRadius = spectrum?.eigenvalues.length
    ? Math.max(...spectrum.eigenvalues.map(({ re, im }) => Math.hypot(re, im)))
    : null;
  const warnings = [...discretisation.warnings];
  if (
    spectralRadius &&
    isConverged &&
    (fourier.vonNeumann?.stable || fourier.vonNeumann?.weak) &&
    spectralRadius > Math.max(1, fourier.vonNeumann.maxModulus) + EIGENVALUE_SLACK
  ) {
    const message = `With its boundary rows the step has the spectral radius ${spectralRadius.toPrecision(5)}, more than any Fourier mode: the closure or the boundary conditions are unstable.`;
    warnings.push({ code: 'closure', message });
  }
  if (spectrum && spectralRadius === null && discretisation.time.rules && !discretisation.problem.orders)
    notes.push('The eigenvalues of the step could not be found.');
  if (spectralRadius && !isConverged) notes.push('The spectrum is that of a step that is iterated to convergence.');
  if (isMoving) notes.push('The moving mesh is taken as uniform and at rest.');
  const unsolved = spectrum || discretisation.basis.radial?.use === 'rational' ? [] : [missing];
  return save({ ...fourier, spectralRadius, spectrum: spectrum ?? null, notes: [...notes, ...unsolved], warnings });
}
