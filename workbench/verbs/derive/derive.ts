import { type DerivationData, derivationData } from '../../../generator/explain/derive/data.js';
import { type Document, toPlainText } from '../../../generator/explain/derive/document.js';
import { typeset } from '../../../generator/explain/derive/paper.js';
import { derivationDocument } from '../../../generator/explain/derive/sections.js';
import { requireRegularBasis } from '../../../generator/explain/derive/tables.js';
import { toLatexPaper } from '../../../generator/explain/typeset/latex.js';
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
}

export interface Derived extends DerivationData, Written {
  readonly document?: string;
}

const FORMATS = { text: toPlainText, latex: (document: Document): string => toLatexPaper(typeset(document)) };

const FILES: StudyFiles<Derived> = {
  study: 'derivation',
  names: /^(derivation\.(txt|tex)|(basis|weight)(-derivatives)?\.(svg|png))$/,
  async of(_, loaded) {
    const discretisation = discretisationOf(loaded);
    const solver = await solverFor(loaded);
    return bounded(loaded, () => {
      const document = derivationDocument(discretisation, loaded.name);
      const texts = {
        'derivation.txt': `${toPlainText(document)}\n`,
        'derivation.tex': `${FORMATS.latex(document)}\n`,
      };
      return { data: Object.entries(texts), plots: basisPlots(solver.scheme) };
    });
  },
};

/** The exact coefficients of a scheme, in h, and their values at the declared h. */
export async function derive(scheme: SchemeSource, options: DeriveOptions = {}): Promise<Derived> {
  const { digits = 17, format } = options;
  requireCount('digits', digits, 1, MOST_DIGITS);
  const loaded = await loadChosen(scheme, options);
  const save = await saverFor(FILES, loaded, options);
  const discretisation = discretisationOf(loaded);
  const derived = bounded(loaded, () => {
    requireRegularBasis(discretisation);
    const data = derivationData(discretisation, digits);
    return format ? { ...data, document: FORMATS[format](derivationDocument(discretisation, loaded.name)) } : data;
  });
  return save(derived);
}
