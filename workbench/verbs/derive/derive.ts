import type { Discretisation } from '../../../generator/discretise/discretisation.js';
import { type DerivationData, derivationData } from '../../../generator/explain/derive/data.js';
import { derivationOf } from '../../../generator/explain/derive/sections/index.js';
import { requireRegularBasis } from '../../../generator/explain/derive/tables.js';
import { toLatexPaper } from '../../../generator/explain/typeset/latex.js';
import { toPlainText } from '../../../generator/explain/typeset/text.js';
import { solverFor } from '../../cache/solvers.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { bounded, discretisationOf } from '../../pipeline/generate.js';
import { type OutOptions, requireCount, type Written } from '../../results/options.js';
import { type StudyFiles, saverFor } from '../../results/study-files.js';
import { loadChosen } from '../../tolerance/control.js';
import { basisPlots } from './plots.js';

const MOST_DIGITS = 100;

export interface DeriveOptions extends SchemeOptions, OutOptions {
  /** The significant digits of each value; 17 by default. */
  readonly digits?: number;
  /** Asks for the whole derivation as a document too. */
  readonly format?: 'text' | 'latex';
  /** Adds the long closed forms to the document, as an appendix. */
  readonly closedForms?: boolean;
}

export interface Derived extends DerivationData, Written {
  readonly document?: string;
}

/** Plain text has the summary at its head, where LaTeX states the problem in sentences. */
function documentOf(
  discretisation: Discretisation,
  title: string,
  { format, closedForms = false }: DeriveOptions,
): string {
  const paper = derivationOf(discretisation, title, { hasStatement: format === 'latex', hasAppendix: closedForms });
  return format === 'latex' ? toLatexPaper(paper) : toPlainText(paper);
}

const filesFor = ({ closedForms }: DeriveOptions): StudyFiles<Derived> => ({
  study: 'derivation',
  names: /^(derivation\.(txt|tex)|(basis|weight)(-derivatives)?\.(svg|png))$/,
  async of(_, loaded) {
    const discretisation = discretisationOf(loaded);
    const solver = await solverFor(loaded);
    return bounded(loaded, () => {
      const written = (format: DeriveOptions['format']): string =>
        `${documentOf(discretisation, loaded.name, { format, closedForms })}\n`;
      const texts = { 'derivation.txt': written('text'), 'derivation.tex': written('latex') };
      return { data: Object.entries(texts), plots: basisPlots(solver.scheme) };
    });
  },
});

/** The exact coefficients of a scheme, in h, and their values at the declared h. */
export async function derive(scheme: SchemeSource, options: DeriveOptions = {}): Promise<Derived> {
  const { digits = 17, format } = options;
  requireCount('digits', digits, 1, MOST_DIGITS);
  const loaded = await loadChosen(scheme, options);
  const save = await saverFor(filesFor(options), loaded, options);
  const discretisation = discretisationOf(loaded);
  const derived = bounded(loaded, () => {
    requireRegularBasis(discretisation);
    const data = derivationData(discretisation, digits);
    return format ? { ...data, document: documentOf(discretisation, loaded.name, options) } : data;
  });
  return save(derived);
}
