/** The problem and the derivation. */

import { ifAffordable } from '../../../../generator/algebra/effort.js';
import type { Discretisation } from '../../../../generator/discretise/discretisation.js';
import { derivationOf } from '../../../../generator/explain/derive/sections/index.js';
import type { DerivationOptions } from '../../../../generator/explain/derive/writing.js';
import { type Block, type Paper, paragraph } from '../../../../generator/explain/typeset/blocks.js';
import { statementOf } from '../../../../generator/explain/typeset/statement.js';
import type { Scheme } from '../../../../runtime/run/scheme.js';
import { type Section, section } from '../../../plots/section.js';
import { basisPlots } from '../../derive/plots.js';

export interface Method extends Pick<Required<Paper>, 'appendices' | 'references'> {
  readonly sections: readonly Section[];
}

/** The plots of the basis end the section that introduces it. */
export function methodOf(discretisation: Discretisation, scheme: Scheme, options: DerivationOptions): Method {
  const plots = basisPlots(scheme);
  // The statement is made first, since the derivation may use up all the effort that is allowed.
  const facts: Block[] = options.hasStatement ? [{ kind: 'facts', facts: statementOf(discretisation) }] : [];
  const paper = ifAffordable(1, () => derivationOf(discretisation, '', options));
  if (!paper) {
    const reason = 'The closed forms of this scheme are too large to derive. The numbers below do not depend on them.';
    return {
      sections: [section('The scheme', [...facts, paragraph(reason), ...plots])],
      appendices: [],
      references: [],
    };
  }
  const sections = paper.sections.map(({ title, blocks }) =>
    section(title, title === 'Basis' || title === 'Kernel' ? [...blocks, ...plots] : blocks),
  );
  return { ...paper, sections };
}
