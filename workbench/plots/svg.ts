import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import type { Plot } from './plot.js';

/** Needs neither Node nor a page. */
export async function toSvg({ spec }: Pick<Plot, 'spec'>): Promise<string> {
  const view = new View(parse(compile(spec).spec), { renderer: 'none' });
  try {
    // A thousandth of a pixel is enough for the points of a curve, and halves the file.
    return (await view.toSVG()).replace(/ d="[^"]*"/g, (path) => path.replace(/(\.\d{3})\d+(?![\de])/g, '$1'));
  } finally {
    view.finalize();
  }
}
