/** A report as files: one HTML page, or a LaTeX document and its pictures. */

import { type Block, letterOf } from '../../../generator/explain/typeset/blocks.js';
import { toLatexPaper } from '../../../generator/explain/typeset/latex.js';
import { packageFile, render } from '../../../templates/index.js';
import { blockHtml, escapeHtml } from '../../display/html.js';
import { blockStyles } from '../../display/styles.js';
import { toSvg } from '../../plots/svg.js';
import type { Report } from './compose.js';

/** Each picture is an image of its own: its ids meet no other's, and it can hold no script. */
export async function toHtml({ title, lead, sections, appendices, plots }: Report): Promise<string> {
  const images = new Map<string, string>();
  for (const plot of plots) {
    const data = Buffer.from(await toSvg(plot)).toString('base64');
    images.set(plot.name, `<img alt="${escapeHtml(plot.caption)}" src="data:image/svg+xml;base64,${data}">`);
  }
  const html = (blocks: readonly Block[]): string[] =>
    blocks.map((block) => blockHtml(block, (name) => images.get(name) ?? ''));
  const parts = [...sections, ...appendices].map((part, k) => ({
    mark: k < sections.length ? k + 1 : letterOf(k - sections.length),
    title: escapeHtml(part.title),
    blocks: html(part.blocks),
  }));
  const styles = `${blockStyles()}\n${packageFile('templates', 'report.css')}`;
  return render('report', { title: escapeHtml(title), styles, lead: html(lead), parts });
}

/** `folder` is where the document will look for its pictures, which are given by their paths from it. */
export async function toLatex(
  report: Report,
  folder: string,
): Promise<[text: string, pictures: Map<string, Uint8Array>]> {
  const { toPng } = await import('../../plots/png.js');
  const pictures = new Map<string, Uint8Array>();
  for (const plot of report.plots) pictures.set(`${folder}/${plot.name}.png`, await toPng(await toSvg(plot)));
  return [toLatexPaper(report, folder), pictures];
}
