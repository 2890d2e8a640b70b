/** For Node only. */
import { createRequire } from 'node:module';
import { renderAsync } from '@resvg/resvg-js';

/** About 300 dots to the inch, at the width of a page. */
const ZOOM = 3;

/** The nodes of a cluster often have no fonts at all. This one has Latin, Greek, Cyrillic and the signs of mathematics. */
const SPARE_FONT = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
const FAMILIES = 'Helvetica, Arial, Liberation Sans, DejaVu Sans';

export async function toPng(svg: string, loadSystemFonts = true): Promise<Uint8Array> {
  const image = await renderAsync(svg.replace(/ font-family="[^"]*"/g, ` font-family="${FAMILIES}"`), {
    fitTo: { mode: 'zoom', value: ZOOM },
    font: { loadSystemFonts, fontFiles: [SPARE_FONT] },
  });
  return image.asPng();
}
