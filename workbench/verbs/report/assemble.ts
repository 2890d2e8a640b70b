/** Sections -> a report. */
import type { Declaration } from '../../../generator/declare/schema.js';
import { citationOf } from '../../../generator/discretise/summary.js';
import type { Fact, Paper, Part } from '../../../generator/explain/typeset/blocks.js';
import type { Warning } from '../../../runtime/contract/result.js';
import { type Section, section } from '../../display/section.js';
import type { Loaded } from '../../load/load.js';
import type { Plot } from '../../plots/plot.js';

export interface Report extends Paper {
  readonly plots: readonly Plot[];
  readonly warnings: Warning[];
}

/** Each figure gets a name that is safe in LaTeX and that no other has. */
function withNumberedFigures(sections: readonly Section[]): Section[] {
  let count = 0;
  return sections.map(({ title, blocks, plots }) => {
    const named = plots.map((plot) => ({
      ...plot,
      name: `${++count}-${plot.name.replace(/[^A-Za-z\d]+/g, '-').slice(0, 60)}`,
    }));
    const queue = [...named];
    return section(
      title,
      blocks.map((block) => (block.kind === 'figure' ? (queue.shift() ?? block) : block)),
    );
  });
}

/** The declaration must have been checked. Empty sections are left out. */
export function assemble(
  loaded: Loaded,
  all: readonly Section[],
  appendices: readonly Part[],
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
    plots: sections.flatMap((part) => part.plots),
    warnings,
  };
}
