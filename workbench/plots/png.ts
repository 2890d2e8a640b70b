/** For Node only. */
import { createRequire } from 'node:module';
import { renderAsync } from '@resvg/resvg-js';

/** About 300 dots to the inch, at the width of a page. */
const ZOOM = 3;

/** The nodes of a cluster often have no fonts at all, so these are the last resort. */
const SPARE_FONTS = ['SansSerif-Regular', 'Main-Regular', 'Math-Italic'].map((face) =>
  createRequire(import.meta.url).resolve(`katex/dist/fonts/KaTeX_${face}.ttf`),
);
const FAMILIES = 'Helvetica, Arial, Liberation Sans, DejaVu Sans, KaTeX_SansSerif';

export async function toPng(svg: string, loadSystemFonts = true): Promise<Uint8Array> {
  const image = await renderAsync(svg.replace(/ font-family="[^"]*"/g, ` font-family="${FAMILIES}"`), {
    fitTo: { mode: 'zoom', value: ZOOM },
    font: { loadSystemFonts, fontFiles: SPARE_FONTS },
  });
  return image.asPng();
}
