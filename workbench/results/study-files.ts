/** What `converge`, `analyse` and `derive` write with `--out`. */

import type { DerivationData } from '../../generator/explain/derive/data.js';
import { toLatexDocument, toPlainText } from '../../generator/explain/derive/document.js';
import { derivationDocument } from '../../generator/explain/derive/sections.js';
import { solverFor } from '../cache/solvers.js';
import { csvText } from '../format/table.js';
import type { Loaded } from '../load/load.js';
import { discretisationOf, explained } from '../pipeline.js';
import { analysisPlots } from '../plots/analyse.js';
import { basisPlots } from '../plots/basis.js';
import { convergencePlots } from '../plots/converge.js';
import { OutputFolder, type Results } from './folder.js';
import { requireWritable } from './whole-files.js';

/** A study holds the lock only while it writes, so another one is worth waiting for. */
const PATIENCE_SECONDS = 20;

export interface Studies {
  readonly convergence: Parameters<typeof convergencePlots>[0];
  readonly analysis: Parameters<typeof analysisPlots>[0];
  readonly derivation: DerivationData;
}

interface Files<Outcome> {
  readonly names: RegExp;
  of(outcome: Outcome, loaded: Loaded): Promise<Pick<Results, 'data' | 'plots'>>;
}

function tableOf(name: string, rows: readonly object[] = []): [string, string][] {
  return rows.length > 0 ? [[name, csvText([Object.keys(rows[0]), ...rows.map(Object.values)])]] : [];
}

const FILES: { [Study in keyof Studies]: Files<Studies[Study]> } = {
  convergence: {
    names: /^convergence\.(csv|svg|png)$/,
    of: async (outcome) => ({ data: tableOf('convergence.csv', outcome.rows), plots: convergencePlots(outcome) }),
  },
  analysis: {
    names: /^((modes|spectrum|operator)\.csv|(amplification|dispersion|spectrum|operator)\.(svg|png))$/,
    of: async (outcome) => ({
      data: [
        ...tableOf('modes.csv', outcome.vonNeumann?.curve),
        ...tableOf('spectrum.csv', outcome.spectrum?.eigenvalues),
        ...tableOf('operator.csv', outcome.spectrum?.operator?.eigenvalues),
      ],
      plots: analysisPlots(outcome),
    }),
  },
  derivation: {
    names: /^(derivation\.(txt|tex)|(basis|weight)(-derivatives)?\.(svg|png))$/,
    async of(_, loaded) {
      const discretisation = discretisationOf(loaded);
      const solver = await solverFor(loaded);
      return explained(loaded, () => {
        const document = derivationDocument(discretisation, loaded.name);
        const texts = {
          'derivation.txt': `${toPlainText(document)}\n`,
          'derivation.tex': `${toLatexDocument(document)}\n`,
        };
        return { data: Object.entries(texts), plots: basisPlots(solver.scheme) };
      });
    },
  },
};

export function studySaver<Study extends keyof Studies>(
  study: Study,
  loaded: Loaded,
  out: string,
  force?: boolean,
): (outcome: Studies[Study]) => Promise<string[]> {
  const { names, of } = FILES[study];
  const folder = new OutputFolder(
    out,
    { verb: study, summary: `${study}.json`, resolved: `${study}-resolved.yaml`, others: names },
    force,
  );
  folder.refuseToOverwrite();
  requireWritable(out);
  return async (summary) => {
    const files = await of(summary, loaded);
    await folder.lock({ seconds: PATIENCE_SECONDS });
    try {
      // Another process may have got there first.
      folder.refuseToOverwrite();
      return await folder.publish({ loaded, summary, ...files });
    } finally {
      folder.unlock();
    }
  };
}
