import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { packageFile } from '../../templates/files.js';

/** No formula of ours is set in these. */
const UNUSED_FONTS = /Caligraphic|Fraktur|Script|Typewriter|Bold/;

/** The style of blocks and of KaTeX, with the fonts within it. */
export function blockStyles(): string {
  const file = createRequire(import.meta.url).resolve('katex/dist/katex.min.css');
  const katex = readFileSync(file, 'utf8').replace(/@font-face\{[^}]*\}/g, (face) => {
    const [, font] = /url\((fonts\/[^)]*\.woff2)\)/.exec(face) as RegExpExecArray;
    if (UNUSED_FONTS.test(font)) return '';
    const data = readFileSync(join(dirname(file), font), 'base64');
    return face.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${data}) format("woff2")`);
  });
  return `${katex}\n${packageFile('templates', 'blocks.css')}`;
}
