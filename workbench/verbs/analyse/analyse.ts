import type { Discretisation } from '../../../generator/discretise/discretisation.js';
import { type FourierAnalysis, fourierAnalysis, readState } from '../../../generator/explain/analyse/analysis.js';
import { requireRegularBasis } from '../../../generator/explain/derive/tables.js';
import type { Warning } from '../../../runtime/contract/result.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { explained } from '../../load/explain.js';
import type { Loaded } from '../../load/load.js';
import { bounded, discretisationOf } from '../../pipeline/generate.js';
import { type OutOptions, requireCount, type Written } from '../../results/options.js';
import { csvFiles, type StudyFiles, saverFor } from '../../results/study-files.js';
import { SchemesmithError } from '../../system/errors.js';
import { loadChosen } from '../../tolerance/control.js';
import { EIGENVALUE_SLACK } from './eigenvalues.js';
import { analysisPlots } from './plots.js';
import { type Spectrum, spectrumOf } from './spectrum.js';
import { reachOf } from './stability-text.js';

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
  names: /^((modes|spectrum|operator)\.csv|(amplification(-map)?|dispersion|spectrum|operator)\.(svg|png))$/,
  of: async (outcome) => ({
    data: [
      ...csvFiles('modes.csv', outcome.vonNeumann?.curve),
      ...csvFiles('spectrum.csv', outcome.spectrum?.eigenvalues),
      ...csvFiles('operator.csv', outcome.spectrum?.operator?.eigenvalues),
    ],
    plots: analysisPlots(outcome),
  }),
};

/** The step of a moving mesh is no linear map, so its differences are analysed on a mesh at rest. */
function atRest(loaded: Loaded): [Loaded, Discretisation, note?: string] {
  const discretisation = discretisationOf(loaded);
  if (discretisation.mesh.kind !== 'moving') return [loaded, discretisation];
  const basis = { kind: 'finite-difference', points: discretisation.basis.degree + 1 };
  const fixed = loaded.with(Object.entries({ 'mesh.moving': null, basis }));
  return [fixed, discretisationOf(fixed), 'The moving mesh is taken as uniform and at rest.'];
}

/** A step that grows faster than any Fourier mode does so because of its boundary rows. */
function closureWarnings({ vonNeumann }: Pick<Analysed, 'vonNeumann'>, radius: number): Warning[] {
  if (!(vonNeumann?.stable || vonNeumann?.weak) || radius <= Math.max(1, vonNeumann.maxModulus) + EIGENVALUE_SLACK)
    return [];
  const message = `With its boundary rows the step has the spectral radius ${radius.toPrecision(5)}, more than any Fourier mode: the closure or the boundary conditions are unstable.`;
  return [{ code: 'closure', message }];
}

export async function analyse(scheme: SchemeSource, options: AnalyseOptions = {}): Promise<Analysed> {
  requireCount('cells', options.cells, 2);
  const declared = await loadChosen(scheme, options);
  const save = await saverFor(FILES, declared, options);
  const [loaded, discretisation, meshNote] = atRest(declared);
  const state = explained(loaded, () => readState(discretisation, options.state ?? {}));
  const { notes, isConverged, ...fourier } = bounded(loaded, () => {
    requireRegularBasis(discretisation);
    return fourierAnalysis(discretisation, state);
  });
  const { spectrum = null, note } = await spectrumOf(loaded, discretisation, state, options.cells).catch((error) => {
    if (!(error instanceof SchemesmithError) || error.code !== 'limit' || !fourier.vonNeumann) throw error;
    return {
      spectrum: null,
      note: 'The spectrum is left out, because its solver would pass a limit on size or effort.',
    };
  });
  const spectralRadius = spectrum?.eigenvalues.length ? reachOf(spectrum.eigenvalues)[0] : null;
  if (spectralRadius && !isConverged) notes.push('The spectrum is that of a step that is iterated to convergence.');
  notes.push(...[meshNote, note].filter((text) => text !== undefined));
  const closure = spectralRadius && isConverged ? closureWarnings(fourier, spectralRadius) : [];
  return save({ ...fourier, spectralRadius, spectrum, notes, warnings: [...discretisation.warnings, ...closure] });
}
