/** The problem and the derivation. */

import { ifAffordable } from '../../../../generator/algebra/effort.js';
import { widthOf } from '../../../../generator/algebra/latex.js';
import type { Discretisation } from '../../../../generator/discretise/discretisation.js';
import { typeset } from '../../../../generator/explain/derive/paper.js';
import { derivationDocument } from '../../../../generator/explain/derive/sections.js';
import { type Block, letterOf, type Part, paragraph } from '../../../../generator/explain/typeset/blocks.js';
import { problemFacts, schemeFacts } from '../../../../generator/explain/typeset/statement.js';
import type { Scheme } from '../../../../runtime/run/scheme.js';
import { type Section, section } from '../../../display/section.js';
import { basisPlots } from '../../derive/plots.js';

/** Formulas in a row that are wider than this in all, about a page of them, go to an appendix. */
const WIDEST_RUN = 2500;

export function problemSections(discretisation: Discretisation): Section[] {
  const choices = schemeFacts(discretisation).filter(([label]) => label !== 'Source' && label !== 'Warning');
  return [
    section('Problem', [{ kind: 'facts', facts: problemFacts(discretisation) }]),
    section('Scheme', [{ kind: 'facts', facts: choices }]),
  ];
}

/** The blocks in order, with formulas that follow one another together. */
function runsOf(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = [];
  for (const [k, block] of blocks.entries()) {
    if (block.kind === 'formula' && blocks[k - 1]?.kind === 'formula') runs[runs.length - 1].push(block);
    else runs.push([block]);
  }
  return runs;
}

/** A list of definitions, and not the lines of one equation. */
function isLongList(run: readonly Block[]): boolean {
  const formulas = run.flatMap((block) => (block.kind === 'formula' ? [block.math] : []));
  return !formulas.some((latex) => latex.startsWith('{}')) && widthOf(formulas.join('')) > WIDEST_RUN;
}

/** The plots of the basis end the first section. */
export function derivationSections(
  discretisation: Discretisation,
  scheme: Scheme,
): { sections: Section[]; appendices: Part[] } {
  const plots = basisPlots(scheme);
  const appendices: Part[] = [];
  const paper = ifAffordable(1, () => typeset(derivationDocument(discretisation, '')));
  if (!paper) {
    const reason = 'The closed forms of this scheme are too large to derive. The numbers below do not depend on them.';
    return { sections: [section('The scheme', [paragraph(reason), ...plots])], appendices };
  }
  const sections = paper.sections.map(({ title, blocks }, k) => {
    const kept = runsOf(blocks).flatMap((run) => {
      if (!isLongList(run)) return run;
      appendices.push({ title: `${title}: closed forms`, blocks: [...paper.legend, ...run] });
      return paragraph(`The closed forms are long, and stand in Appendix ${letterOf(appendices.length - 1)}.`);
    });
    return section(title, k === 0 ? [...kept, ...plots] : kept);
  });
  return { sections, appendices };
}
