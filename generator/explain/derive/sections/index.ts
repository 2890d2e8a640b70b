/** Discretisation -> the paper that `derive` prints, and that a report starts with. */

import type { Discretisation } from '../../../discretise/discretisation.js';
import { summaryOf } from '../../../discretise/summary.js';
import { type Fact, type Paper, withNumbers } from '../../typeset/blocks.js';
import { type DerivationOptions, type SectionWriter, Writing } from '../writing.js';
import { conservationSection, extrapolationSection } from './around-steps.js';
import { basisSection } from './basis.js';
import { borderedSystemSection, borderSection } from './border.js';
import { closureSection } from './closure.js';
import { differentiationSection } from './differentiation.js';
import { fitSection } from './fit.js';
import { kernelSection } from './kernel.js';
import { knotSection } from './knots.js';
import { faceSection, kroneckerSection } from './kronecker.js';
import { linearisationSection } from './linearisation.js';
import { pastSection } from './past.js';
import { problemSection, schemeSection } from './problem.js';
import { recurrenceSection } from './recurrence.js';
import { systemSection } from './system.js';
import { timeRuleSection } from './time-rule.js';
import { elementSection, weakFormSection } from './weak-form.js';

/** Whether the system is the rows of a recurrence and of its ends. Those of a tensor product are not. */
const hasRows = ({ tensor }: Discretisation): boolean => !tensor;

/** In the order of a paper. A writer with a test is called only for the schemes that pass it. */
const SECTIONS: readonly (readonly [SectionWriter, applies?: (discretisation: Discretisation) => boolean])[] = [
  [problemSection],
  [schemeSection],
  [basisSection, ({ basis }) => !basis.radial && !basis.differentiation],
  [differentiationSection, ({ basis }) => basis.differentiation !== undefined],
  [kernelSection, ({ basis }) => basis.radial !== undefined],
  [knotSection],
  [borderSection],
  [pastSection],
  [timeRuleSection],
  [linearisationSection],
  [weakFormSection, hasRows],
  [elementSection, hasRows],
  [kroneckerSection, (discretisation) => !hasRows(discretisation)],
  [faceSection, (discretisation) => !hasRows(discretisation)],
  [recurrenceSection, hasRows],
  [closureSection, hasRows],
  [fitSection, hasRows],
  [systemSection, (discretisation) => hasRows(discretisation) && !discretisation.border],
  [borderedSystemSection],
  [extrapolationSection, ({ time }) => time.richardson],
  [conservationSection, ({ time }) => time.conserved.length > 0],
];

export function derivationOf(
  discretisation: Discretisation,
  title: string,
  options: DerivationOptions,
): Required<Paper> {
  const writing = new Writing(discretisation, options);
  for (const [write, applies] of SECTIONS) {
    const part = applies?.(discretisation) === false ? undefined : write(writing);
    if (part?.blocks.length) writing.sections.push({ ...part, blocks: [...part.blocks, ...writing.newGivens()] });
  }
  const { references } = writing;
  const closedForms = writing.forms.appendix();
  // The statement has all that the summary says, but for the source and the warnings.
  const facts = summaryOf(discretisation)
    .filter(([label]) => !options.hasStatement || label === 'Source' || label === 'Warning')
    .map(([label, lines]): Fact => [label, lines.map((line) => [line])]);
  return {
    title,
    lead: facts.length > 0 ? [{ kind: 'facts', facts }] : [],
    sections: withNumbers(writing.sections, references),
    appendices: closedForms.length > 0 ? [{ title: 'Closed forms', blocks: closedForms }] : [],
    references,
  };
}
