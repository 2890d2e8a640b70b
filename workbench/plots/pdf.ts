/** A plot as a vector picture that pdflatex can include. For Node only. */
import { createRequire } from 'node:module';

/** What we use of a document of PDFKit. */
interface Document extends AsyncIterable<Uint8Array> {
  end(): void;
}

// PDFKit reads files of its own package, so it cannot be bundled.
const require = createRequire(import.meta.url);
const PdfDocument: new (options: object) => Document = require('pdfkit');
const draw: (document: Document, svg: string, x: number, y: number, options: object) => void = require('svg-to-pdfkit');

/** The fonts that every reader of PDF has lack Greek letters and the signs of mathematics. This one is embedded. */
const FONT = require.resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf');

export async function toPdf(svg: string): Promise<Uint8Array> {
  const [width, height] = ['width', 'height'].map((key) => Number(new RegExp(` ${key}="([\\d.]+)"`).exec(svg)?.[1]));
  // With a fixed date, the same plot gives the same file.
  const document = new PdfDocument({
    size: [width, height],
    margin: 0,
    font: FONT,
    info: { CreationDate: new Date(0) },
  });
  draw(document, svg, 0, 0, { width, height, assumePt: true, fontCallback: () => FONT });
  document.end();
  const chunks: Uint8Array[] = [];
  for await (const chunk of document) chunks.push(chunk);
  return Buffer.concat(chunks);
}
