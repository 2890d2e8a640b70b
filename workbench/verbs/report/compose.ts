/** Runs the verbs on one declaration, and sets what they give in the order of a paper. */

import type { Declaration } from '../../../generator/declare/schema.js';
import { citationOf } from '../../../generator/discretise/summary.js';
import { requireRegularBasis } from '../../../generator/explain/derive/tables.js';
import { type Fact, type Paper, paragraph } from '../../../generator/explain/typeset/blocks.js';
import type { Result, Warning } from '../../../runtime/contract/result.js';
import { solverFor } from '../../cache/solvers.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { explained } from '../../load/explain.js';
import type { Loaded } from '../../load/load.js';
import { bounded, discretisationOf } from '../../pipeline/generate.js';
import type { Plot } from '../../plots/plot.js';
import { type Section, section } from '../../plots/section.js';
import { SchemesmithError } from '../../system/errors.js';
import { loadChosen } from '../../tolerance/control.js';
import { analyse } from '../analyse/analyse.js';
import { approximationOf } from '../approximate/approximate.js';
import { audit } from '../audit/audit.js';
import { converge } from '../converge/converge.js';
import { plannedRuns } from '../converge/plan.js';
import { reproduce } from '../reproduce/reproduce.js';
import { runPlots } from '../run/plots/plots.js';
import { recordRun } from '../run/plots/recording.js';
import { refinementOf } from './refinement.js';
import { approximationSection, hasApproximation, isApproximationOnly, SAMPLES } from './sections/approximation.js';
import { auditSection } from './sections/audit.js';
import { methodOf } from './sections/method.js';
import { publishedSection } from './sections/published.js';
import { convergenceSection, resultsSection } from './sections/results.js';
import { stabilitySections } from './sections/stability.js';
import { STUDIES, type Study } from './studies.js';

export interface Contents extends SchemeOptions {
  /** The studies to leave out. */
  readonly without?: readonly Study[];
  /** The rows of the convergence table; by default 4, or fewer for a long run. */
  readonly levels?: number;
  /** Adds the long closed forms as an appendix. */
  readonly closedForms?: boolean;
  readonly onProgress?: (share: number) => void;
}

export interface Report extends Paper {
  readonly plots: readonly Plot[];
  readonly warnings: Warning[];
}

/** Each figure gets a name that is safe in LaTeX and that no other has. */
function withNumberedFigures(sections: readonly Section[]): Section[] {
  let count = 0;
  const numbered = (plot: Plot): Plot => ({
    ...plot,
    name: `${++count}-${plot.name.replace(/[^A-Za-z\d]+/g, '-').slice(0, 60)}`,
  });
  return sections.map(({ title, blocks, plots }) => {
    const queue = plots.map(numbered);
    const contents = blocks.map((block) => (block.kind === 'figure' ? (queue.shift() ?? block) : block));
    return section(title, contents);
  });
}

/** The declaration must have been checked. Empty sections are left out. */
function assemble(
  loaded: Loaded,
  all: readonly Section[],
  { appendices, references }: Pick<Paper, 'appendices' | 'references'>,
  warnings: Warning[],
): Report {
  const { title, source } = loaded.declared as Partial<Declaration>;
  const sections = withNumberedFigures(all.filter(({ blocks }) => blocks.length > 0));
  const lines = [
    ['Name', title && loaded.name],
    ['Source', citationOf(source)],
    ...warnings.map(({ message }) => ['Warning', message]),
  ];
  const facts = lines.flatMap(([label, text]): Fact[] => (text ? [[label as string, [[text]]]] : []));
  return {
    title: title ?? loaded.name,
    lead: facts.length > 0 ? [{ kind: 'facts', facts }] : [],
    sections,
    appendices,
    references,
    plots: sections.flatMap((part) => part.plots),
    warnings,
  };
}

export async function compose(scheme: SchemeSource, contents: Contents): Promise<Report> {
  const { set, without = [], levels, closedForms = false, onProgress } = contents;
  const loaded = await loadChosen(scheme, { set });
  const approximation = hasApproximation(loaded) ? approximationOf(loaded, SAMPLES) : undefined;
  const approximated = approximation ? [approximationSection(approximation)] : [];
  const warnings: Warning[] = [...(approximation?.warnings ?? [])];
  if (isApproximationOnly(loaded)) return assemble(loaded, approximated, { appendices: [] }, warnings);

  const discretisation = discretisationOf(loaded);
  const { declaration, time } = discretisation;
  explained(loaded, () => requireRegularBasis(discretisation));
  const solver = await solverFor(loaded);
  if (levels !== undefined && !without.includes('convergence'))
    explained(loaded, () => plannedRuns(solver.scheme, refinementOf(discretisation).refine, levels));
  const derivation = bounded(loaded, () =>
    methodOf(discretisation, solver.scheme, { hasStatement: true, hasAppendix: closedForms }),
  );

  warnings.push(...discretisation.warnings);
  const progressOf = (study: Study) => (share: number) =>
    onProgress?.((STUDIES.indexOf(study) + share) / STUDIES.length);
  const noted = <Outcome extends { warnings: readonly Warning[] }>(outcome: Outcome, where = ''): Outcome => {
    const fresh = outcome.warnings.filter(
      ({ code, message }) => !warnings.some((old) => (where ? old.code === code : old.message === message)),
    );
    warnings.push(...fresh.map(({ code, message }) => ({ code, message: where + message })));
    return outcome;
  };
  /** A failed run becomes a section that says so. So does the refusal of a study that the user did not declare. */
  const studied = async (study: Study, title: string, work: () => Promise<Section[]>): Promise<Section[]> => {
    if (without.includes(study)) return [];
    progressOf(study)(0);
    try {
      return await work();
    } catch (error) {
      const isOurs = study === 'stability' || study === 'convergence';
      if (!(error instanceof SchemesmithError) || (error.status === 2 && !isOurs)) throw error;
      const reason = error.message
        .replace(/^\S*: /, '')
        .replace(/\n {4}.*/g, '')
        .replaceAll('\n', ' ');
      warnings.push({ code: `no-${study}`, message: `The section ${title} could not be computed. ${reason}` });
      return [section(title, [paragraph(`This could not be computed. ${reason}`)])];
    }
  };

  let result: Result | undefined;
  const results = await studied('results', 'Results', async () => {
    const run = explained(loaded, () => recordRun(solver.scheme, { onProgress: progressOf('results') }));
    result = noted(run.result);
    return [resultsSection(result, runPlots(run.recording))];
  });
  const stability = await studied('stability', 'Stability', async () =>
    stabilitySections(noted(await analyse(scheme, { set })), !time.rules, closedForms),
  );
  const audited = await studied('audit', 'Audit', async () =>
    declaration.claims?.length ? [auditSection(noted(await audit(scheme, { set })), true)] : [],
  );
  const convergence = await studied('convergence', 'Convergence', async () => {
    const { refine, most } = refinementOf(discretisation, result);
    const options = { set, refine, levels: levels ?? most, onProgress: progressOf('convergence') };
    return [convergenceSection(noted(await converge(scheme, options), 'Under refinement: '))];
  });
  // The figures of a paper are about the declaration as it stands.
  const hasFigures = declaration.published?.length && Object.keys(set ?? {}).length === 0;
  const published = await studied('published', 'Published figures', async () =>
    hasFigures ? [publishedSection(noted(await reproduce(scheme, { onProgress: progressOf('published') })))] : [],
  );

  const method = [...derivation.sections, ...approximated];
  const sections = [method, stability, audited, results, convergence, published].flat();
  return assemble(loaded, sections, derivation, warnings);
}
