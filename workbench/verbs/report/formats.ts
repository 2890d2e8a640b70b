/** A report as files: one HTML page, or a LaTeX document and its pictures. */

import { type Block, closingParts } from '../../../generator/explain/typeset/blocks.js';
import { toLatexPaper } from '../../../generator/explain/typeset/latex.js';
import { packageFile, render } from '../../../templates/index.js';
import { blockHtml, escapeHtml } from '../../display/html.js';
import { blockStyles } from '../../display/styles.js';
import type { Plot, SpecPart } from '../../plots/plot.js';
import { toSvg } from '../../plots/svg.js';
import type { Report } from './compose.js';

/** The size of a plot in LaTeX, as a share of that on a screen. */
const PRINTED_SCALE = 0.7;

/** Each picture is an image of its own: its ids meet no other's, and it can hold no script. */
export async function toHtml(report: Report): Promise<string> {
  const { title, lead, sections, plots } = report;
  const images = new Map<string, string>();
  for (const plot of plots) {
    const data = Buffer.from(await toSvg(plot)).toString('base64');
    images.set(plot.name, `<img alt="${escapeHtml(plot.caption)}" src="data:image/svg+xml;base64,${data}">`);
  }
  const html = (blocks: readonly Block[]): string[] =>
    blocks.map((block) => blockHtml(block, (name) => images.get(name) ?? ''));
  const parts = [...sections, ...closingParts(report)].map((part, k) => ({
    id: 'letter' in part ? part.letter : k + 1,
    mark: k < sections.length ? k + 1 : 'letter' in part ? part.letter : '',
    title: escapeHtml(part.title),
    blocks: html(part.blocks),
  }));
  const styles = `${blockStyles()}\n${packageFile('templates', 'report.css')}`;
  return render('report', { title: escapeHtml(title), styles, lead: html(lead), parts });
}

/** Two plots stand side by side on a page. Each is drawn smaller, with its legend below, so that its lettering stays legible. */
function atHalfWidth(plot: Plot): Plot {
  const { width, height, config } = plot.spec as unknown as SpecPart;
  if (typeof width !== 'number' || typeof height !== 'number') return plot;
  const { legend } = config as Record<string, SpecPart>;
  const below = {
    ...legend,
    orient: 'bottom',
    direction: 'horizontal',
    columns: 2,
    offset: 8,

    gradientLength: 200,
  };
  const spec = {
    ...plot.spec,
    width: PRINTED_SCALE * width,
    height: PRINTED_SCALE * height,
    config: { ...(config as SpecPart), legend: below },
  };
  return { ...plot, spec: spec as Plot['spec'] };
}

/** `folder` is where the document will look for its pictures, which are given by their paths from it. */
export async function toLatex(
  report: Report,
  folder: string,
): Promise<[text: string, pictures: Map<string, Uint8Array>]> {
  const { toPdf } = await import('../../plots/pdf.js');
  const pictures = new Map<string, Uint8Array>();
  for (const plot of report.plots)
    pictures.set(`${folder}/${plot.name}.pdf`, await toPdf(await toSvg(atHalfWidth(plot))));
  return [toLatexPaper(report, folder), pictures];
}
