import { type DerivationData, derivationData } from '../../generator/explain/derive/data.js';
import { toLatexDocument, toPlainText } from '../../generator/explain/derive/document.js';
import { derivationDocument } from '../../generator/explain/derive/sections.js';
import { requireRegularBasis } from '../../generator/explain/derive/tables.js';
import type { SchemeOptions, SchemeSource } from '../declaration.js';
import { withChosen } from '../error-control.js';
import { SchemesmithError } from '../errors.js';
import { loadWith } from '../load/load.js';
import { bounded, discretisationOf } from '../pipeline.js';
import { type OutOptions, saverFor, type Written } from '../results/options.js';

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

/** The exact coefficients of a scheme, in h, and their values at the declared h. */
export async function derive(scheme: SchemeSource, options: DeriveOptions = {}): Promise<Derived> {
  const { digits = 17, format } = options;
  if (!(Number.isInteger(digits) && digits >= 1 && digits <= MOST_DIGITS)) {
    throw new SchemesmithError('usage', `digits must be a whole number from 1 to ${MOST_DIGITS}.`);
  }
  const loaded = await withChosen(loadWith(scheme, options));
  const save = await saverFor('derivation', loaded, options);
  const discretisation = discretisationOf(loaded);
  const derived = bounded(loaded, () => {
    requireRegularBasis(discretisation);
    const data = derivationData(discretisation, digits);
    return format
      ? {
          ...data,
          document: (format === 'latex' ? toLatexDocument : toPlainText)(
            derivationDocument(discretisation, loaded.name),
          ),
        }
      : data;
  });
  return save(derived);
}
